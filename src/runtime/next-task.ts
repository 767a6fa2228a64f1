const channel = new MessageChannel();
const waiting: (() => void)[] = [];
channel.port1.onmessage = () => waiting.shift()?.();

/**
 * Resolves in a browser task of its own. A timer would do, but browsers hold timers back: by 4 ms
 * when they are nested, and by a second in a hidden page, as the add-in's usually is.
 */
export function nextTask(): Promise<void> {
  channel.port2.postMessage(null);
  return new Promise((resolve) => waiting.push(resolve));
}
