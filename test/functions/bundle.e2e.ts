import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { DIST } from "../support/browser";

const FOLDER = path.join(DIST, "addin");

test.each([
  ["React", "react.element"],
  ["HiGHS", "Highs_run"],
])("the formulas are registered without waiting for %s", (_, mark) => {
  const scripts = readdirSync(FOLDER).filter((name) => name.endsWith(".js"));
  const read = (name: string) => readFileSync(path.join(FOLDER, name), "utf8");
  const holders = scripts.filter((name) => read(name).includes(mark));
  expect(holders).not.toEqual([]);
  expect(holders.filter((name) => read("taskpane.html").includes(name))).toEqual([]);
});
