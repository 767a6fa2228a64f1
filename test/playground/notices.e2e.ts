import { readFileSync } from "node:fs";
import path from "node:path";
import { DIST } from "../support/browser";

test("the playground's notices name every package inside ExcelJS's browser bundle", () => {
  const map = readFileSync(require.resolve("exceljs/dist/exceljs.bare.js.map"), "utf8");
  const packages: string[] = JSON.parse(map).sources.flatMap(
    (source: string) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? [],
  );
  expect(packages).toContain("jszip");
  const notices = readFileSync(path.join(DIST, "playground/third-party-notices.txt"), "utf8");
  // JSZip is in turn a bundle, with pako in it.
  expect([...packages, "pako"].filter((name) => !notices.includes(`\n${name} (`))).toEqual([]);
});
