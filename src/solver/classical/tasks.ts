import { eachItem, type BatchRun } from "../batches";
import { Field } from "../field";
import type { Technology } from "../figures";
import type { Solver } from "../highs";
import { blame } from "../solver-error";
import { crossWeights, type SecondaryGoal } from "./cross";
import { directionalDistance } from "./directional";
import { malmquistChange, type Change, type Frontiers } from "./malmquist";
import { radialScore } from "./radial";
import { slacksBasedScore } from "./slacks-based";
import { superScore } from "./super-efficiency";

interface Input {
  readonly technology: Technology;
}

/** How many of the inputs, at their end, are undesirable outputs. */
interface Untranslated extends Input {
  readonly undesirable: number;
}

function eachUnit<T>(
  solver: Solver,
  input: Input,
  solve: (field: Field, unit: number) => T,
): BatchRun<T[]> {
  return (batch) => {
    const field = new Field(solver, input.technology);
    return eachItem(batch, (unit) => solve(field, unit));
  };
}

export function radial(solver: Solver, input: Input): BatchRun<number[]> {
  return eachUnit(solver, input, radialScore);
}

export function superEfficiency(solver: Solver, input: Input): BatchRun<(number | null)[]> {
  return eachUnit(solver, input, superScore);
}

export function slacksBased(solver: Solver, input: Untranslated): BatchRun<(number | null)[]> {
  return eachUnit(solver, input, (field, unit) => slacksBasedScore(field, unit, input.undesirable));
}

export function directional(
  solver: Solver,
  input: Untranslated & { outputsOnly: boolean },
): BatchRun<(number | null)[]> {
  return eachUnit(solver, input, (field, unit) =>
    directionalDistance(field, unit, input.undesirable, input.outputsOnly),
  );
}

export function cross(
  solver: Solver,
  input: Input & SecondaryGoal,
): BatchRun<ReturnType<typeof crossWeights>[]> {
  return eachUnit(solver, input, (field, unit) => crossWeights(field, unit, input));
}

/** `periods` has the rows of two periods, and `pairs` each unit's row in both. */
export function malmquist(
  solver: Solver,
  { technology, periods, pairs }: Input & { periods: number[][]; pairs: [number, number][] },
): BatchRun<Change[]> {
  const frontiersOf = (rows: number[]): Frontiers => ({
    constant: new Field(solver, { ...technology, returns: "constant" }, rows),
    variable: new Field(solver, { ...technology, returns: "variable" }, rows),
  });
  return (batch) => {
    const [earlier, later] = periods.map(frontiersOf);
    return eachItem(batch, (item) => {
      try {
        return malmquistChange(earlier, later, ...pairs[item]);
      } catch (error) {
        throw blame(error, pairs[item][0]);
      }
    });
  };
}
