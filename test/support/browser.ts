import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { chromium, type Browser } from "playwright-core";
import { findChromium } from "./find-chromium";

export const DIST = path.resolve(__dirname, "../../dist");

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function launchBrowser(args: string[] = []): Promise<Browser> {
  return chromium.launch({ ...findChromium(), args: [...QUIET, ...args] });
}

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export interface Site {
  /** Ends in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/** Serves dist/NAME on loopback, under a sub-path so that a URL that is not relative fails. */
export async function serveBuild(name: string, types: Record<string, string> = {}): Promise<Site> {
  const folder = path.join(DIST, name);
  if (!existsSync(folder)) throw new Error(`${folder} is missing. Run "npm run build" first.`);
  const base = "/some/path/";
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const file = path.join(folder, pathname.slice(base.length) || "index.html");
    const body = pathname.startsWith(base) ? await readFile(file).catch(() => null) : null;
    const type = { ...TYPES, ...types }[path.extname(file)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "Content-Type": type }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
