import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Site } from "./browser";

/** Runs `robust-dea serve` on a free port, and resolves once it has printed its address. */
export async function runServe(cli: string, flags: string[]): Promise<Site> {
  const child = spawn(process.execPath, [cli, "serve", "--port", "0", ...flags], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(child, "exit");
  for await (const line of createInterface(child.stdout)) {
    const url = /https?:\/\/\S+\//.exec(line)?.[0];
    if (url) return { url, close: async () => void (child.kill() && (await closed)) };
  }
  throw new Error("robust-dea serve ended without printing an address.");
}
