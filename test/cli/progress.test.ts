import { PassThrough } from "node:stream";
import type { WriteStream } from "node:tty";
import { startProgress } from "../../src/cli/progress";

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

/** What a run of so many milliseconds writes. */
function screenAfter(ms: number, isTTY: boolean) {
  let screen = "";
  const stream = Object.assign(new PassThrough(), { isTTY, columns: 80 });
  stream.write = (text) => Boolean((screen += text));
  const progress = startProgress(stream as unknown as WriteStream);
  progress.update(0.25);
  jest.advanceTimersByTime(ms);
  progress.update(0.5);
  jest.advanceTimersByTime(ms);
  progress.stop();
  expect(jest.getTimerCount()).toBe(0);
  return screen;
}

test("a long run on a terminal shows a bar that advances, and wipes it at the end", () => {
  const screen = screenAfter(1000, true);
  expect(screen).toMatch(/█+░+ 25%.*█+░+ 50%/s);
  expect(screen.endsWith("\u001b[2K")).toBe(true);
});

test("a short run, or one that is not on a terminal, shows nothing", () => {
  expect(screenAfter(100, true)).toBe("");
  expect(screenAfter(1000, false)).toBe("");
});
