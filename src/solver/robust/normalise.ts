import { LazyLp } from "../lp/lazy-lp";
import { leastNorm } from "../lp/least-norm";
import { scaled, zeros, type Vector } from "../lp/vectors";
import { TIE } from "../model/figures";
import { virtualFigures } from "../model/protection";
import type { WeightProgramme } from "../model/weight-programme";

/**
 * Input weights for a rater whose rivals say nothing about them: those of least norm that give its
 * figures a fixed total. Without limits they are in proportion to the figures.
 */
function evenInputWeights({ reference, figures, scales }: WeightProgramme): number[] {
  const own = zeros(figures.edges[1]).map((_, i) =>
    scales.unused.includes(i) ? 0 : 1 / scales.weights[i],
  );
  const { limits } = reference.technology;
  if (!limits) return own;
  const lp = new LazyLp(reference.solver, true);
  own.forEach(() => lp.addVariable({ lower: 0, upper: Infinity }));
  lp.addConstraint(own, 1, 1);
  for (const limit of limits) lp.addCut({ coefficients: limit.slice(0, own.length) });
  const lowestAlong = (direction: Vector): number[] => {
    lp.maximise(scaled(direction, -1));
    return Array.from(lp.point, (weight, i) => (scales.unlimited.includes(i) ? 0 : weight));
  };
  return leastNorm(lowestAlong(own), lowestAlong);
}

/**
 * Makes the rater's virtual input 1. Step 4 leaves it lower only if no rival uses any of the
 * rater's inputs, and then raising their weights changes nothing else.
 */
export function normalise(model: WeightProgramme, weights: number[]): void {
  const { budgets, rater, figures, unlimited } = model;
  const inputOf = (): number => virtualFigures(figures, budgets, [rater], weights, "own")[0];
  const first = inputOf();
  if (Math.abs(first - 1) <= TIE) return;
  const finite = zeros(figures.edges[1]).flatMap((_, i) => (unlimited.includes(i) ? [] : [i]));
  if (first === 0) {
    const even = evenInputWeights(model);
    for (const i of finite) weights[i] = even[i];
  }
  const input = inputOf();
  if (Math.abs(input - 1) > TIE) for (const i of finite) weights[i] /= input;
}
