import { gridOf } from "../../support/classical";
import { analyse } from "../../support/engine";
import { expectClose } from "../../support/grids";

const cells = [
  ["Unit", "Year", "(I)Cost", "(O)Loans"],
  ["A", 2024, 2, 4],
  ["B", 2024, 4, 6],
  ["A", 2023, 2, 2],
  ["B", 2023, 4, 2],
  ["C", 2023, 8, 1],
];

test("the index and its parts", async () => {
  const grid = await gridOf("malmquist", cells);
  expect(grid[0].join()).toBe(
    "Unit,From,To,Index,Efficiency change,Technical change,Pure change,Scale change",
  );
  expectClose(grid[1], ["A", 2023, 2024, 2, 1, 2, 1, 1]);
  expectClose(grid[2], ["B", 2023, 2024, 3, 1.5, 2, 2, 0.75]);
});

test("a unit that is missing from a period is reported", async () => {
  const { grid, notices } = await analyse({ analysis: "malmquist", source: { cells } });
  expect(grid[3].slice(0, 5)).toEqual(["C", 2023, 2024, { note: "Missing in 2024" }, { note: "" }]);
  expect(notices.map(({ message }) => message).join()).toMatch(/Period 2024 has no row for C/);
});
