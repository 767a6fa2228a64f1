// The simplex as JavaScript calls it. `LpCalls` in ../../calls.ts describes each function.
import { indices, numbers } from "../exchange";
import { ExactInverse, FloatingInverse } from "./inverse";
import { Simplex, Status } from "./simplex";

const floating = new Simplex(new FloatingInverse());
const exact = new Simplex(new ExactInverse());

export function simplexHandle(isExact: bool): Simplex {
  return isExact ? exact : floating;
}

export function startProgramme(simplex: Simplex, size: i32): void {
  simplex.reset(size);
}

export function updateProgramme(simplex: Simplex, kept: i32, added: i32): void {
  const programme = simplex.programme;
  const size = programme.size;
  for (let c = 0; c < size; c++) {
    programme.objective[c] = numbers[3 * c];
    programme.setBounds(c, numbers[3 * c + 1], numbers[3 * c + 2]);
  }
  if (size + kept < programme.count) simplex.basis.isStale = true;
  programme.setCount(size + kept);
  for (let r = 0, at = 3 * size; r < added; r++, at += size + 2) {
    programme.addConstraint(numbers, at, numbers[at + size], numbers[at + size + 1]);
  }
}

export function loadBasis(simplex: Simplex): void {
  for (let p = 0; p < simplex.programme.size; p++) simplex.basis.hold(p, indices[p]);
}

/** A variable's value, or the bound or the 0 from which only rounding error keeps it. */
function settledValue(simplex: Simplex, variable: i32): f64 {
  const basis = simplex.basis;
  const lower = simplex.programme.lower[variable];
  const upper = simplex.programme.upper[variable];
  if (basis.excessOf(variable, basis.point, lower) == 0) return lower;
  if (basis.excessOf(variable, basis.point, upper) == 0) return upper;
  return basis.excessOf(variable, basis.point, 0) == 0 ? 0 : basis.point[variable];
}

export function solveProgramme(simplex: Simplex): Status {
  const status = simplex.solve();
  const basis = simplex.basis;
  const size = simplex.programme.size;
  for (let p = 0; p < size; p++) {
    numbers[p] = basis.inverse.isExact ? settledValue(simplex, p) : basis.point[p];
    numbers[size + p] = basis.duals[p];
    numbers[2 * size + p] = basis.levels[p];
    indices[p] = basis.entryAt(p);
  }
  return status;
}
