import { DenseSolver } from "../../../src/solver/lp/dense-solver";
import { LazyLp } from "../../../src/solver/lp/lazy-lp";
import { testSolver } from "../../support/engine";

test.each(["auto", "highs"])(
  "with solver=%s, a cut that is missed by a hair is enforced if the optimum is a small difference",
  async (name) => {
    const highs = await testSolver();
    const lp = new LazyLp(name === "auto" ? new DenseSolver(() => highs) : highs, false);
    // The variables are a large output, an intercept that nearly cancels it, and an input of 1.
    lp.addVariable({ lower: 0, upper: 1e6 });
    lp.addVariable({ lower: 0, upper: Infinity });
    lp.addVariable({ lower: 1, upper: 1 });
    lp.addConstraint([1], 1e6, 1e6);
    lp.addCut({ coefficients: [1, -1, -0.5] });
    lp.separators.push(() => [{ coefficients: [1, -1, -0.4999] }]);
    expect(lp.verifiedMaximum([1, -1])).toBeCloseTo(0.4999, 12);
  },
);

test("a violated cut that is too slight to add does not hide the others", async () => {
  const lp = new LazyLp(await testSolver(), false);
  for (const upper of [1, 1, 0]) lp.addVariable({ lower: 0, upper });
  const slight = { coefficients: [1e-18, 0, 1] };
  const real = { coefficients: [-1, 2, 0] };
  lp.separators.push((_, isThorough) => (isThorough ? [slight, real] : [slight]));
  expect(lp.maximise([1, 1, 0])).toBeCloseTo(1.5, 12);
});
