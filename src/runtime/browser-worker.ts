import { load } from "./load-solver";
import { nextTask } from "./next-task";
import type { Report } from "./protocol";
import { createWorker } from "./worker";

const report = (message: Report): void => self.postMessage(message);
const obey = createWorker({ load, report, defer: (callback) => void nextTask().then(callback) });

self.onmessage = (event) => obey(event.data);
self.onmessageerror = () => report({ kind: "crashed", reason: "a message could not be read" });
