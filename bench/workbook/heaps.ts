import type { Page } from "playwright-core";

/** The bytes that JavaScript holds in the page and in its workers, after collecting garbage. */
export async function heapsOf(page: Page): Promise<{ page: number; workers: number }> {
  const bytesOf = (usage): number => usage.usedSize + usage.backingStorageSize;
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const heaps = { page: bytesOf(await session.send("Runtime.getHeapUsage")), workers: 0 };

  // Playwright has no session for a worker, so its messages go through the page's.
  let lastId = 0;
  const { targetInfos } = await session.send("Target.getTargets");
  for (const { targetId } of targetInfos.filter(({ type }) => type === "worker")) {
    const { sessionId } = await session.send("Target.attachToTarget", { targetId });
    const ask = (method: string): Promise<unknown> =>
      new Promise((resolve, reject) => {
        const id = ++lastId;
        session.on("Target.receivedMessageFromTarget", ({ message }) => {
          const answer = JSON.parse(message);
          if (answer.id === id) resolve(answer.result);
        });
        const message = JSON.stringify({ id, method });
        session.send("Target.sendMessageToTarget", { sessionId, message }).catch(reject);
      });
    await ask("HeapProfiler.collectGarbage");
    heaps.workers += bytesOf(await ask("Runtime.getHeapUsage"));
  }
  await session.detach();
  return heaps;
}
