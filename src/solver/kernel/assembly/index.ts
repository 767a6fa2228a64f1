// What the kernel offers to JavaScript. `../calls.ts` describes each function.
export { indicesAddress, numbersAddress, reserve } from "./exchange";
export * from "./lp/calls";
export * from "./model/calls";
