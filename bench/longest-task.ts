import type { Browser } from "playwright-core";

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds on the clock, and on the processor. */
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** The longest task of a page's main thread during `work`: on the processor, and by the clock. */
export async function longestTask(browser: Browser, work: () => Promise<unknown>) {
  await browser.startTracing(undefined, { categories: ["toplevel"] });
  await work();
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const thread = ({ pid, tid }: TraceEvent) => `${pid} ${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === "CrRendererMain").map(thread));
  const tasks = events.filter((event) => event.name.endsWith("RunTask") && main.has(thread(event)));
  return (["tdur", "dur"] as const).map((time) => {
    const most = tasks.reduce((longest, task) => Math.max(longest, task[time] ?? 0), 0);
    return `${Math.round(most / 1000)} ms`;
  });
}
