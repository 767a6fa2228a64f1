import { ExactInverse } from "../../../src/solver/lp/exact-inverse";
import { refine } from "../../../src/solver/lp/refine";

const atMost = (coefficients, upper) => ({ coefficients, lower: -Infinity, upper });
const programme = (objective, ...constraints) => ({
  variables: objective.map(() => ({ lower: 0, upper: Infinity })),
  constraints,
  objective,
  revision: 0,
});

test("the inverse of a matrix that is singular but for its last bit is exact", () => {
  const inverse = new ExactInverse();
  const numbers = Float64Array.of(1, 1, 0, 0);
  inverse.reset(2);
  inverse.replace(0, numbers);
  expect(inverse.shares([2, 2])).toEqual([2, 0]);
  numbers.set([1, 1 + 2 ** -52]);
  inverse.replace(1, numbers);
  expect([...numbers]).toEqual([2 ** 52 + 1, -(2 ** 52), -(2 ** 52), 2 ** 52]);
});

test.each([
  ["no basis", []],
  ["a basis that is not optimal", [0, 1, -1, 0]],
  ["a basis that is not feasible", [0, 1, 0, -1]],
])("it reaches the optimum from %s", (_, basis) => {
  const optimum = refine(programme([2, 3], atMost([1, 1], 4), atMost([1, 3], 6)), basis);
  expect([...optimum.values]).toEqual([3, 1]);
  expect([...optimum.duals]).toEqual([1.5, 0.5]);
  expect(optimum.basis).toEqual([0, 0, -1, -1]);
});

test("a gain far below any absolute tolerance is followed", () => {
  const tiny = 2 ** -70;
  const optimum = refine(programme([1, 2 * tiny], atMost([1, tiny], 1)), [0, 1, -1]);
  expect([...optimum.values]).toEqual([0, 1 / tiny]);
});

test("the objective keeps the digits that its terms cancel", () => {
  const constraints = [atMost([3, -3], 1), { coefficients: [0, 1], lower: 1e13, upper: Infinity }];
  expect(refine(programme([1, -1], ...constraints), []).value).toBe(1 / 3);
});

test("a dual that only rounding has made is 0", () => {
  const optimum = refine(programme([0.1, 0.1 + 0.2], atMost([1, 3], 1)), [0, 1, -1]);
  expect([...optimum.reducedCosts]).toEqual([0, 0]);
});

test("an infeasible programme has no optimum, and an unbounded one is reported", () => {
  expect(refine(programme([1], atMost([1], -1e-30)), [])).toBeNull();
  expect(() => refine(programme([1, 1], atMost([1, -1], 1)), [])).toThrow(/unbounded/);
});
