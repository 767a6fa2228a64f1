import { load } from "../../../src/runtime/load-solver";

test("a browser without SIMD is told what it needs, and the next try starts afresh", async () => {
  const compile = jest.spyOn(WebAssembly, "Module").mockImplementation(() => {
    throw new WebAssembly.CompileError("invalid opcode");
  });
  await expect(load()).rejects.toThrow("WebAssembly with SIMD, which on a Mac needs Safari 16.4");
  compile.mockRestore();
  expect((await load()).usage()).toEqual({ heapBytes: 0, fallbacks: 0 });
});
