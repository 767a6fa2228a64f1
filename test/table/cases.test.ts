import { readFileSync } from "node:fs";
import path from "node:path";
import { readFile } from "../../src/workbook/file/read-file";
import { messages, plain, read } from "./tables";

const bytesOf = (name) => readFileSync(path.join(__dirname, "../cases", name));
const readCase = async (name, options = "") => read(await readFile(bytesOf(name)), options);
const index = JSON.parse(bytesOf("tables/index.json").toString());

test("the clean table is read as typed", async () => {
  const { data, problems } = await readCase("tables/clean.csv");
  expect(problems).toEqual([]);
  expect(data.units).toEqual(expect.arrayContaining(["Zürich", "007"]));
  expect(data.measures.map((it) => [it.name, it.role, it.lower[0], it.upper[0]])).toEqual([
    ["Staff", "input", 16, 16],
    ["Cost", "input", 5918.05, 6207.55],
    ["Loans", "output", 142832.75, 170626.15],
    ["Arrears", "undesirable", 2797.55, 3113.45],
  ]);
});

test.each(Object.entries<string>(index.sameAsClean))("%s reads as clean", async (name, options) => {
  const clean = plain(await readCase("tables/clean.csv"));
  expect(plain(await readCase(`tables/${name}`, options))).toEqual(clean);
});

test.each(Object.entries<string[]>(index.refusedNaming))("%s is refused", async (name, words) => {
  const reading = await readCase(`tables/${name}`);
  expect(reading.data).toBeNull();
  for (const word of words) expect(messages(reading)[0]).toContain(word);
});

test("all four reversed cells of the printed power plants are listed", async () => {
  const errors = messages(await readCase("robust/power-plants-as-printed.csv"));
  expect(errors).toHaveLength(4);
  for (const error of errors)
    expect(error).toMatch(/^[A-M]\d+: \w+ of Plant \d+ has its lower end/);
});
