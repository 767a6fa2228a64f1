import { testGrid } from "../../support/grid";

test("a spill reference follows its result as that grows, shrinks and is blocked", async () => {
  const { type, read } = testGrid({
    Uses: [[{ formula: "=SUM(Data!$B$1#)" }, { formula: "=ROWS(Data!B1#)" }]],
    Data: [[3, { formula: "=SEQUENCE(A1)" }]],
  });
  expect(await read("Uses!A1:B1")).toEqual([[6, 3]]);
  await type("Data!A1", 4);
  expect(await read("Uses!A1:B1")).toEqual([[10, 4]]);
  await type("Data!A1", 1);
  expect(await read("Uses!A1:B1")).toEqual([[1, 1]]);
  await type("Data!A1", 2);
  expect(await read("Uses!A1:B1")).toEqual([[3, 2]]);
  await type("Data!B2", "in the way");
  expect(await read("Uses!A1")).toEqual([[{ error: "#SPILL!" }]]);
  await type("Data!B2", null);
  expect(await read("Uses!A1:B1")).toEqual([[3, 2]]);
});

test("a chain of spills is calculated in order, whatever the order of its cells", async () => {
  const chain = ["=B1#*2", "=C1#+1", "=D1#*10", "=SEQUENCE(E1)"].map((formula) => ({ formula }));
  const { type, read } = testGrid({ Data: [[...chain, 2]] });
  expect(await read("Data!A1:A3")).toEqual([[22], [42], [null]]);
  await type("Data!E1", 3);
  expect(await read("Data!A1:A3")).toEqual([[22], [42], [62]]);
});

test("a change passes along formulas that read the inner cells of one another's spills", async () => {
  const chain = ["=B2+0", "=C2:C3*2", "=D2:D4+1", "=E2:E5*10", "=SEQUENCE(6)*F1"];
  const { type, read } = testGrid({ Data: [[...chain.map((formula) => ({ formula })), 1]] });
  expect(await read("Data!A1")).toEqual([[102]]);
  await type("Data!F1", 2);
  expect(await read("Data!A1")).toEqual([[202]]);
});

test("a sheet grows to hold a result that would pass its edge", async () => {
  const { read } = testGrid({
    Data: Array.from({ length: 3000 }, (_, row) => [row + 1]),
    Tall: [[{ formula: "=Data!A1:A3000" }]],
    Wide: [[{ formula: "=TRANSPOSE(Data!A1:A200)" }]],
  });
  expect(await read("Tall!A3000")).toEqual([[3000]]);
  expect(await read("Wide!GR1")).toEqual([[200]]);
});
