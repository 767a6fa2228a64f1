import { existsSync } from "node:fs";
import path from "node:path";

/** Where a build lies. The command runs from dist/node, so its siblings are the other builds. */
export function buildFolder(name: "addin" | "playground"): string {
  const folder = path.resolve(__dirname, "..", name);
  if (!existsSync(folder)) throw new Error(`${folder} is missing. Run "npm run build" first.`);
  return folder;
}
