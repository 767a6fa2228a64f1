import { kernelModule } from "../solver/kernel/instance";
import { spareKernelBytes } from "../solver/kernel/lease";
import { type HighsSolver, loadSolver } from "../solver/lp/highs";
import { startJob } from "../solver/tasks";
import { HandBack, type LoadedSolver } from "./worker";

/** The solver of a worker. Until it has been given HiGHS, it hands back any batch that needs it. */
export async function load(onProgress: (fraction: number) => void): Promise<LoadedSolver> {
  // A browser that cannot run the kernel should say so now, and not seem to crash later.
  kernelModule();
  let highs: HighsSolver | undefined;
  let fallbacks = 0;
  return {
    startJob: (job) =>
      startJob(() => {
        if (!highs) throw new HandBack(true);
        if (job.solver !== "highs") fallbacks++;
        return highs;
      }, job),
    addHighs: async (module) => void (highs = await loadSolver(module, onProgress)),
    usage() {
      const usage = { heapBytes: (highs?.heapBytes() ?? 0) + spareKernelBytes(), fallbacks };
      fallbacks = 0;
      return usage;
    },
  };
}
