import type { Report, Thread } from "./protocol";
import { createWorker } from "./worker";

/**
 * A worker in all but its thread: it takes its turns on the calling thread, each in a task of its
 * own. Messages need no copying, as nobody changes a job's input or its outputs.
 */
export function inPlaceThread(
  nextTask: () => Promise<void>,
  onReport: (report: Report) => void,
): Thread {
  let ended = false;
  const after = (wait: Promise<void>, callback: () => void): void =>
    void wait.then(() => ended || callback());
  const obey = createWorker({
    load: async () =>
      (await import(/* webpackChunkName: "solver-in-place" */ "./in-place")).inPlaceSolver(),
    report: (report) => after(Promise.resolve(), () => onReport(report)),
    defer: (callback) => after(nextTask(), callback),
  });
  return {
    send: obey,
    terminate: () => void (ended = true),
  };
}
