import { Presets, SingleBar } from "cli-progress";

/** A bar that came and went in less would only flicker. */
const DELAY_MS = 500;
const STEPS = 1000;

export interface Progress {
  update(done: number): void;
  /** Takes the bar off the screen. */
  stop(): void;
}

/** A bar for long runs, drawn only if `stream` is a terminal. */
export function startProgress(stream: NodeJS.WriteStream): Progress {
  const bar = new SingleBar(
    { stream, format: "{bar} {percentage}%", clearOnComplete: true, linewrap: true },
    Presets.shades_classic,
  );
  let step = 0;
  const timer = stream.isTTY ? setTimeout(() => bar.start(STEPS, step), DELAY_MS) : undefined;
  return {
    update(done) {
      step = Math.floor(done * STEPS);
      bar.update(step);
    },
    stop() {
      clearTimeout(timer);
      bar.stop();
    },
  };
}
