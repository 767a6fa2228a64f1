import { setFlagsFromString } from "node:v8";
import type { Analyse, Control } from "../analysis/types";
import { createRuntime } from "../runtime/node";
import { startProgress } from "./progress";

/** Does `work` on a pool of workers, with a progress bar on a terminal. */
export async function withRuntime<T>(
  work: (analyse: Analyse, control: Control) => Promise<T>,
): Promise<T> {
  // By default V8 optimises HiGHS so eagerly that a short run spends a third of its time on it.
  setFlagsFromString("--wasm-tiering-budget=200000000");
  const runtime = createRuntime();
  const progress = startProgress(process.stderr);
  // Tidies the line, then dies of the signal after all, so that a script around us stops too.
  const interrupt = (): void => {
    progress.stop();
    process.kill(process.pid, "SIGINT");
  };
  process.once("SIGINT", interrupt);
  try {
    return await work(runtime.analyse, { onProgress: progress.update });
  } finally {
    process.off("SIGINT", interrupt);
    progress.stop();
    // Not awaited: a worker may first finish optimising WebAssembly, and the result need not wait.
    void runtime.close();
  }
}
