import { readFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import type { Browser } from "playwright-core";
import { loadTable } from "../../bench/tables";
import { batchesOf } from "../../src/solver/batches";
import expected from "../cases/robust/power-plants.expected.json";
import { launchBrowser, serveBuild, type Site } from "../support/browser";
import { openAddIn, VALUE_ERROR, type AddIn } from "../support/dispatcher";
import { argumentsFor } from "../support/formula-calls";
import { withHugeCells } from "../support/flat-unit";

const csv = readFileSync(path.join(__dirname, "../cases/robust/power-plants.csv"), "utf8");
const plants = Papa.parse<(string | number)[]>(csv.trim(), { dynamicTyping: true }).data;
const reference = expected.find(({ gamma }) => gamma === 3);
const OPTIONS = `translation=${reference.options.translation.join(", ")}`;
/** HiGHS never runs on the page's thread, so these options put even a small table on a worker. */
const ON_WORKER = `${OPTIONS}; solver=highs`;
const SHEET = "'Bob''s plants'";

const withCell = (row: number, column: number, value: unknown) =>
  plants.map((cells, at) => cells.map((cell, c) => (at === row && c === column ? value : cell)));

function expectRanking({ value }) {
  expect(value[0]).toEqual(["Unit", "RCE", "Rank"]);
  expect(value.slice(1)).toEqual(
    reference.rce.map((rce, unit) => [
      `Plant ${unit + 1}`,
      expect.closeTo(rce, 5),
      1 + reference.rce.filter((other) => other > rce + 1e-7).length,
    ]),
  );
}

const refusal = (words: RegExp) => ({
  failed: true,
  errorCode: VALUE_ERROR,
  value: expect.stringMatching(words),
});

let browser: Browser;
let site: Site;
let addIn: AddIn;

beforeAll(async () => {
  [browser, site] = await Promise.all([launchBrowser(), serveBuild("addin")]);
});
afterAll(() => Promise.all([browser?.close(), site?.close()]));
beforeEach(async () => void (addIn = await openAddIn(browser, site)));
afterEach(async () => {
  await addIn.page.close();
  expect([addIn.errors, addIn.host.unknownCalls]).toEqual([[], []]);
});

test("ranks the power plants without HiGHS, which is fetched only when needed, and once", async () => {
  const fetched: string[] = [];
  addIn.page.on("request", (request) => fetched.push(request.url()));
  expect(addIn.page.workers()).toHaveLength(0);
  expectRanking(await addIn.run("ROBUSTCE", [plants, 3, OPTIONS]));
  expect(fetched.filter((url) => url.endsWith(".wasm"))).toHaveLength(0);
  expectRanking(await addIn.run("ROBUSTCE", [plants, 3, ON_WORKER]));
  await addIn.run("BOUNDS", [loadTable("branches-50"), "solver=highs"]);
  expect(addIn.page.workers().length).toBeGreaterThan(0);
  expect(fetched.filter((url) => url.endsWith(".wasm"))).toHaveLength(1);
  expect(fetched.filter((url) => !url.startsWith(site.url))).toEqual([]);
});

test("HiGHS's binary programme, which calls back to show progress, runs in a worker", async () => {
  const { value } = await addIn.run("ROBUST", [withHugeCells(10), 0]);
  expect(value.at(-1).slice(0, 4)).toEqual(["flat", expect.closeTo(1 / 7, 9), false, 2]);
});

test("every formula in functions.json spills a rectangle of plain values", async () => {
  const { functions } = await (await fetch(`${site.url}functions.json`)).json();
  const firstHeadings = { CHECK: "Severity", ROLLUP: "Region" };
  expect(functions).toHaveLength(25);
  const checks = functions.map(async (formula) => {
    const { id } = formula;
    const { failed, value } = await addIn.run(id, argumentsFor(formula));
    expect([id, failed && value]).toEqual([id, undefined]);
    expect(value[0][0]).toBe(firstHeadings[id] ?? "Unit");
    expect(new Set(value.map((row) => row.length)).size).toBe(1);
    expect(value.flat().filter((cell) => typeof cell === "object")).toEqual([]);
  });
  await Promise.all(checks);
});

test("bad cells and arguments give #VALUE!, with a message that names the real cell", async () => {
  const address = [`${SHEET}!C11:O28`];
  addIn.host.write(`${SHEET}!C11`, plants);
  const error = { type: "CustomFunctionError", code: "#DIV/0!" };
  const typed = (cell) => ({ value: JSON.stringify(cell) });
  const typedError = typed({ type: "Error", basicType: "Error", basicValue: "#N/A" });
  const typedNumber = typed({ type: "FormattedNumber", basicValue: plants[2][1] });
  const answers = await Promise.all([
    addIn.run("ROBUSTCE", [withCell(2, 1, "soon"), 3], address),
    addIn.run("ROBUSTCE", [withCell(2, 1, error), 3], address),
    addIn.run("ROBUSTCE", [withCell(2, 1, typedError), 3], address, true),
    addIn.run("ROBUSTCE", [plants, 99]),
    addIn.run("ROBUSTCE", [plants, 3, "alfa=1"]),
  ]);
  expect(answers).toMatchObject([
    refusal(/(?=.*D13)(?=.*Plant 2)(?=.*Fuel).*soon/),
    refusal(/(?=.*D13).*#DIV\/0!/),
    refusal(/(?=.*D13).*#N\/A/),
    refusal(/Gamma is 99/),
    refusal(/alpha/),
  ]);
  expectRanking(await addIn.run("ROBUSTCE", [withCell(2, 1, typedNumber), 3, OPTIONS], [], true));
});

test("a long message is cut to 255 characters, and keeps its cell and its remedy", async () => {
  const long = (word) => `${word} `.repeat(30);
  const table = [
    ["Unit", `(I)${long("Staff")}`, "(O)Loans"],
    [long("North"), long("soon"), 1],
    ["South", long("later"), 1],
  ];
  const { value } = await addIn.run("BOUNDS", [table]);
  expect(value).toMatch(/B2.*Enter .*\(1 of 2; see DEA.CHECK.\)$/);
  expect(value.length).toBeLessThanOrEqual(255);
});

test("on the web, a result that Excel would not take is refused, not left busy", async () => {
  await addIn.page.evaluate('Office.context.platform = "OfficeOnline"');
  const units = Array.from({ length: 600 }, (_, unit) => [`U${unit}`, 7 + Math.sqrt(unit), 1]);
  const answer = await addIn.run("MATRIX", [[["Unit", "(I)x", "(O)y"], ...units], 0]);
  expect(answer).toMatchObject(refusal(/5 MB/));
  expectRanking(await addIn.run("ROBUSTCE", [plants, 3, OPTIONS]));
});

describe("where Excel passes 0 for a blank cell", () => {
  const address = `${SHEET}!A1:M18`;

  test("a blank figure or gamma is refused, and a typed 0 is not", async () => {
    addIn.host.write(`${SHEET}!A1`, plants);
    expectRanking(await addIn.run("ROBUSTCE", [plants, 3, OPTIONS], [address]));
    const noGamma = await addIn.run("ROBUSTCE", [plants, 0], [address, `${SHEET}!P1`]);
    expect(noGamma).toMatchObject(refusal(/Gamma is blank/));
    addIn.host.write(`${SHEET}!F3`, [[null]]);
    const noFigure = await addIn.run("ROBUSTCE", [withCell(2, 5, 0), 3], [address]);
    expect(noFigure).toMatchObject(refusal(/(?=.*F3)(?=.*Plant 2).*blank/));
  });

  test("a reference to whole columns works", async () => {
    addIn.host.write(`${SHEET}!A1`, plants);
    const answer = await addIn.page.evaluate(
      ([table, options, columns]) => {
        const empty = Array(13).fill(0);
        const cells = Array.from({ length: 2 ** 20 }, (_, row) => table[row] ?? empty);
        return dispatcher.answer(dispatcher.call("ROBUSTCE", [cells, 3, options], [columns]));
      },
      [plants, OPTIONS, `${SHEET}!A:M`] as const,
    );
    expectRanking(answer);
  });

  test("formulas that share a range ask Excel about it once", async () => {
    addIn.host.write(`${SHEET}!A1`, plants);
    // The pane talks to Excel too, but only a look-up of blanks asks for the size of the part in use.
    await addIn.page.evaluate(`{
      const execute = excelHostExecute;
      window.lookUps = 0;
      window.excelHostExecute = (body) => ((lookUps += body.includes("columnCount")), execute(body));
    }`);
    const answers = await addIn.page.evaluate(
      ([table, place]) => {
        const ids = ["BOUNDS", "CROSSBOUNDS", "CHECK"].map((name) =>
          dispatcher.call(name, [table], [place]),
        );
        return Promise.all(ids.map(dispatcher.answer));
      },
      [plants, address] as const,
    );
    expect(answers.filter(({ failed }) => failed)).toEqual([]);
    expect(await addIn.page.evaluate("lookUps")).toBe(1);
  });

  test("zeros that cannot be looked up are not trusted", async () => {
    const answer = await addIn.run("ROBUSTCE", [plants, 3], ["Gone!A1:M18"]);
    expect(answer).toMatchObject(refusal(/zeros in Gone!A1:M18 may be blank/));
  });
});

describe("workers", () => {
  /** Notes what the pool and its workers tell each other, as "run weights 50" and the like. */
  async function listen() {
    const log: string[] = [];
    const waiting = new Map<string, () => void>();
    await addIn.page.exposeFunction("note", (line: string) => {
      log.push(line);
      waiting.get(line)?.();
    });
    await addIn.page.evaluate(`{
      const { postMessage } = Worker.prototype;
      const jobs = new Map();
      const tell = ({ kind, id }) => note(kind + " " + jobs.get(id));
      const hear = ({ data }) => tell(data);
      Worker.prototype.postMessage = function (order) {
        if (order.job) jobs.set(order.id, order.job.task + " " + order.job.count);
        this.addEventListener("message", hear);
        tell(order);
        postMessage.call(this, order);
      };
    }`);
    const count = (line: string) => log.filter((each) => each === line).length;
    const heard = (line: string) =>
      count(line) > 0 || new Promise<void>((resolve) => waiting.set(line, resolve));
    return { count, heard };
  }

  test("solve once for ROBUSTCE, WEIGHTS and MATRIX side by side", async () => {
    const { count } = await listen();
    // With this many measures the job goes to workers, where its batches can be counted.
    const table = loadTable("branches-400x12");
    const names = ["ROBUSTCE", "WEIGHTS", "MATRIX"];
    const answers = await Promise.all(names.map((name) => addIn.run(name, [table, 2])));
    expect(answers.map(({ value }) => value.length)).toEqual([401, 401, 401]);
    expect(count("run weights 400")).toBe(batchesOf(400).length);
  });

  test("serve a short calculation during a long one, and drop that when it is cancelled", async () => {
    const { count, heard } = await listen();
    const long = await addIn.start("ROBUSTCE", [loadTable("branches-10000x20"), 3]);
    await heard("turn weights 10000");
    expectRanking(await addIn.run("ROBUSTCE", [plants, 3, OPTIONS]));
    await addIn.page.evaluate((id) => dispatcher.cancel(id), long);
    expect(await addIn.answer(long)).toMatchObject(refusal(/cancelled/));
    await heard("drop weights 10000");
    expect(count("output weights 10000")).toBeLessThan(batchesOf(10_000).length);
  });

  test("finish a calculation for one caller when another cancels it", async () => {
    const answer = await addIn.page.evaluate(
      (args) => {
        const [first, second] = [0, 1].map(() => dispatcher.call("ROBUSTCE", args));
        const { postMessage } = Worker.prototype;
        Worker.prototype.postMessage = function (order) {
          postMessage.call(this, order);
          if (order.kind === "run") queueMicrotask(() => dispatcher.cancel(first));
        };
        return dispatcher.answer(second);
      },
      [plants, 3, ON_WORKER],
    );
    expectRanking(answer);
  });

  /** Makes the first so many workers throw when they are given a batch. */
  const spoilWorkers = (many: number) =>
    addIn.page.route(
      "**/solver.*.js",
      async (route) => {
        const crash = `addEventListener("message", (event) => {
          if (event.data.kind !== "run") return;
          event.stopImmediatePropagation();
          throw new Error("spoilt");
        });`;
        const script = await (await fetch(route.request().url())).text();
        await route.fulfill({ contentType: "text/javascript", body: crash + script });
      },
      { times: many },
    );

  test("that crash are replaced; a second crash is reported, and not remembered", async () => {
    await spoilWorkers(3);
    const args = [plants, 3, ON_WORKER];
    expect(await addIn.run("ROBUSTCE", args)).toMatchObject(refusal(/crashed twice.*spoilt/));
    expectRanking(await addIn.run("ROBUSTCE", args));
  });

  test.each(["**/solver.*.js", "**/*.wasm"])(
    "without %s are reported, until it is back",
    async (url) => {
      await addIn.page.route(url, (route) => route.fulfill({ status: 404 }), { times: 1 });
      const args = [plants, 3, ON_WORKER];
      expect(await addIn.run("ROBUSTCE", args)).toMatchObject(refusal(/could not be loaded/));
      expectRanking(await addIn.run("ROBUSTCE", args));
    },
  );

  test("run on a server that does not know what a .wasm file is", async () => {
    const careless = await serveBuild("addin", { ".wasm": "text/plain" });
    try {
      const other = await openAddIn(browser, careless);
      expectRanking(await other.run("ROBUSTCE", [plants, 3, ON_WORKER]));
      await other.page.close();
    } finally {
      await careless.close();
    }
  });
});
