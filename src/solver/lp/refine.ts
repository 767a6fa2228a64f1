import { perLease } from "../kernel/lease";
import { ExactInverse } from "./exact-inverse";
import type { Basis, Optimum, Programme } from "./programme";
import { Simplex } from "./simplex";
import { SolverError } from "./solver-error";
import { dot } from "./vectors";

const exact = perLease((kernel) => {
  const inverse = (kernel.arithmetic = new ExactInverse());
  return { inverse, simplex: new Simplex(kernel, true) };
});

/**
 * Runs the simplex with an exact inverse from the basis `start` to the true optimum. Returns null
 * if the programme is infeasible. HiGHS's tolerances are absolute, so no scaling lets it tell 1e-12
 * from 0 beside 1. Here every tolerance is relative and close to the precision of the figures, so a
 * value or dual that should be 0 is exactly 0.
 */
export function refine(programme: Programme, start: Basis): Optimum | null {
  const { simplex, inverse } = exact();
  const status = simplex.solve(programme, start);
  if (status === "infeasible") return null;
  if (status !== "optimal") {
    const detail =
      status === "unbounded" ? "its programme is unbounded" : "its basis did not settle";
    throw new SolverError({ reason: "status", detail });
  }
  return {
    ...simplex.optimum(),
    value: dot(inverse.shares(programme.objective), simplex.levels()),
  };
}
