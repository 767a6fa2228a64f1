import { parentPort } from "node:worker_threads";
import { load } from "./load-solver";
import { createWorker } from "./worker";

const port = parentPort!;
port.on(
  "message",
  createWorker({ load, report: (report) => port.postMessage(report), defer: setImmediate }),
);
