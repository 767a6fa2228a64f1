import { load } from "./load-solver";
import type { Report } from "./protocol";
import { createWorker } from "./worker";

// Browsers hold nested timers back by 4 ms, but not a message to oneself.
const channel = new MessageChannel();
const report = (message: Report): void => self.postMessage(message);
const obey = createWorker({
  load,
  report,
  defer(callback) {
    channel.port1.onmessage = callback;
    channel.port2.postMessage(null);
  },
});

self.onmessage = (event) => obey(event.data);
self.onmessageerror = () => report({ kind: "crashed", reason: "a message could not be read" });
