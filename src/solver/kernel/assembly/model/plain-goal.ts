import { doubles, withRoom } from "../arrays";
import { figures } from "./figures";
import { hasClearWeights, isAccurate, isOnlyOptimum } from "./plain-checks";
import { PlainProgramme } from "./plain-programme";
import { ReferenceSet } from "./reference-set";

// Working space.
let totals = doubles();
let row = doubles();

/**
 * Chooses the weights of a rater that has just scored 1, on exact figures and under constant returns.
 * With Σx and Σy the totals of its rivals:
 *
 *     minimise (aggressive) or maximise (benevolent)
 *                 u·Σy − v·Σx with v·x = 1, or for the ratio, u·Σy with v·Σx fixed
 *     subject to  v·x = t = u·y
 *                 u·yⱼ ≤ v·xⱼ for every rival
 *
 * Returns whether the programme's `weights` are clearly the only optimum. They then have v·x = 1.
 */
export function pursueGoal(
  plain: PlainProgramme,
  reference: ReferenceSet,
  rater: i32,
  isBenevolent: bool,
  isRatio: bool,
): bool {
  const measures = figures.measures;
  const inputs = figures.inputs;
  const programme = plain.simplex.programme;
  const basis = plain.simplex.basis;
  totals = withRoom(totals, measures);
  row = withRoom(row, measures + 1);
  reference.addUpRivals(rater, plain.weights, totals);

  // The variable after the weights is t, and the first two constraints are v·x ≤ 1 and t − u·y ≤ 0.
  const inputLine = programme.size;
  programme.setBounds(measures, 0, Infinity);
  programme.setBounds(inputLine, isRatio ? 0 : 1, isRatio ? Infinity : 1);
  programme.setBounds(inputLine + 1, 0, 0);
  programme.rows.read(inputLine, row);
  row[measures] = -1;
  programme.addConstraint(row, 0, 0, 0);

  const count = f64(reference.members.count);
  const sign: f64 = isBenevolent ? 1 : -1;
  for (let i = 0; i < measures; i++) {
    const mean = totals[i] / count;
    row[i] = i < inputs ? mean : 0;
    programme.objective[i] = i >= inputs ? sign * mean : isRatio ? 0 : -sign * mean;
  }
  row[measures] = programme.objective[measures] = 0;
  if (isRatio) programme.addConstraint(row, 0, 1, 1);
  if (!plain.solve(reference, rater, true)) return false;

  let size: f64 = 0;
  for (let i = 0; i < measures; i++) size += abs(programme.objective[i] * basis.point[i]);
  if (!isAccurate(basis, size) || !isOnlyOptimum(basis, size)) return false;
  for (let i = 0; i < measures; i++) plain.weights[i] /= basis.point[measures];
  return hasClearWeights(plain.weights);
}
