import { execFile } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";
import { loadTable } from "../../bench/tables";
import { runtimeIn } from "../../src/runtime/node";
import { DIST } from "../support/browser";
import { analyse } from "../support/engine";

const FOLDER = path.join(DIST, "node");

const branches = { cells: loadTable("branches-200").slice(0, 101) };
const exact = { cells: loadTable("exact-2000").slice(0, 151) };
const REQUESTS = [
  { analysis: "robustce", source: branches, gamma: 3 },
  { analysis: "weights", source: branches, gamma: 1.5 },
  { analysis: "targets", source: branches, gamma: 2 },
  { analysis: "bounds", source: branches },
  { analysis: "efficiency", source: exact, options: "returns=variable" },
  { analysis: "cross", source: exact, options: "method=III" },
  { analysis: "cross", source: exact, options: "solver=highs" },
  // Too large for the calling thread.
  { analysis: "robustce", source: { cells: loadTable("branches-400x12") }, gamma: 3 },
] as const;

afterEach(() => jest.restoreAllMocks());

let alone;
beforeAll(async () => {
  alone = [];
  for (const request of REQUESTS) alone.push(await analyse(request));
});

test.each([1, 2, 3])(
  "jobs that share %i workers give the same bits as each alone",
  async (workers) => {
    const runtime = runtimeIn(FOLDER, workers);
    try {
      expect(await Promise.all(REQUESTS.map((request) => runtime.analyse(request)))).toEqual(alone);
    } finally {
      await runtime.close();
    }
  },
);

test("a small job needs neither workers nor HiGHS, but a large one reports their lack", async () => {
  // On a busy machine a step can seem slow, and its batch would then be passed to a worker.
  jest.spyOn(performance, "now").mockReturnValue(0);
  const runtime = runtimeIn(DIST, 2);
  expect(await runtime.analyse(REQUESTS[0])).toEqual(alone[0]);
  await expect(runtime.analyse(REQUESTS.at(-1))).rejects.toThrow("The solver could not be loaded");
  await runtime.close();
});

test.each([0, 1.5, NaN])("%d workers are refused", (workers) => {
  expect(() => runtimeIn(FOLDER, workers)).toThrow(RangeError);
});

test("a script that never closes its runtime gets its results, and then ends", async () => {
  const script = `
    const { analyse } = require("./src/runtime/node.ts").runtimeIn(${JSON.stringify(FOLDER)}, 2);
    const cells = [["Unit", "(I)x", "(O)y"], ["A", 1, 1], ["B", 2, 1]];
    (async () => {
      for (const analysis of ["bounds", "efficiency"]) {
        const options = analysis === "bounds" ? "" : "solver=highs";
        console.log((await analyse({ analysis, source: { cells }, options })).grid[2][1]);
      }
    })();`;
  const run = promisify(execFile)(process.execPath, ["--import", "tsx", "-e", script], {
    cwd: path.join(DIST, ".."),
    timeout: 60_000,
  });
  expect((await run).stdout).toBe("0.5\n0.5\n");
});
