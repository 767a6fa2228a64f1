import type { BatchRun } from "../../batches";
import type { LpSolver } from "../../lp/programme";
import { zeros } from "../../lp/vectors";
import { uniformAt } from "../../model/draws";
import type { Technology } from "../../model/figures";
import type { Peers } from "../../model/plain-raters";
import { PseudoSample, withCopies } from "./pseudo-sample";

/** The smoothed distribution that distances are drawn from. */
export interface Smoothing {
  /** The benchmarks' distances and their reflections about 1, in rising order. */
  readonly reflected: Float64Array;
  readonly bandwidth: number;
  /** What restores the variance of `reflected` after noise has been added. */
  readonly shrinkage: number;
}

export interface BootstrapInput {
  readonly technology: Technology;
  /** Each unit's distance δ ≥ 1. It is infinite for a unit without output, which is never moved. */
  readonly distances: Float64Array;
  readonly smoothing: Smoothing;
  /** Each unit's stream of draws. */
  readonly streams: Float64Array;
}

/** A unit's value in one draw, before and after normal noise is added (Box and Muller 1958). */
function sampled({ reflected, bandwidth }: Smoothing, stream: number, draw: number): number[] {
  const value = reflected[Math.floor(uniformAt(stream, 3 * draw) * reflected.length)];
  const radius = Math.sqrt(-2 * Math.log(uniformAt(stream, 3 * draw + 1)));
  const noise = radius * Math.cos(2 * Math.PI * uniformAt(stream, 3 * draw + 2));
  return [value, value + bandwidth * noise];
}

/** For each unit, the distance that it draws over the distance that it has. */
function drawnMoves(input: BootstrapInput, draw: number): Float64Array {
  const { technology, distances, smoothing, streams } = input;
  const samples = Array.from(streams, (stream) => sampled(smoothing, stream, draw));
  const pool = (technology.figures.benchmarks ?? [...distances.keys()]).filter(
    (j) => distances[j] < Infinity,
  );
  const mean = pool.reduce((sum, j) => sum + samples[j][0], 0) / pool.length;
  return distances.map((distance, j) => {
    const drawn = mean + (samples[j][1] - mean) / smoothing.shrinkage;
    return distance < Infinity ? Math.max(drawn, 2 - drawn) / distance : 1;
  });
}

/**
 * The smoothed bootstrap of Simar and Wilson (1998). Each item is a draw, in which every unit is
 * moved along its ray to a drawn distance from the frontier, and the real units are scored against
 * the moved ones. A batch gives, draw after draw, each unit's distance δ*, or NaN if it has none.
 */
export function bootstrap(solver: LpSolver, input: BootstrapInput): BatchRun<Float64Array> {
  const { distances } = input;
  const technology = withCopies(input.technology);
  const units = distances.length;
  return function* ({ from, to }) {
    const peers = Array.from(distances, (_, unit): Peers => ({
      weights: zeros(technology.figures.measures + 1).fill(1),
      rivals: [unit],
    }));
    const found = new Float64Array((to - from) * units).fill(NaN);
    for (let draw = from; draw < to; draw++) {
      const sample = new PseudoSample(solver, technology, drawnMoves(input, draw));
      for (let unit = 0; unit < units; unit++) {
        if (distances[unit] < Infinity)
          found[(draw - from) * units + unit] = sample.distance(unit, peers[unit]);
        if (unit % 64 === 63) yield draw - from;
      }
      yield draw - from + 1;
    }
    return found;
  };
}
