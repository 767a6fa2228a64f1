import { columnsOf, expectClose } from "../../support/grids";

// A and B are efficient. A's weights on staff and rent may range from (1, 0) to (1/3, 1/3).
const cells = [
  ["Unit", "(I)Staff", "(I)Rent", "(O)Loans"],
  ["A", 1, 2, 1],
  ["B", 2, 1, 1],
];

test.each([
  [{ goal: "aggressive", method: "II" }, 0.75],
  [{ goal: "aggressive", method: "III" }, 0.75],
  [{ goal: "aggressive", self: "exclude" }, 0.5],
  [{ goal: "benevolent", method: "II" }, 1],
  [{ goal: "benevolent", method: "III" }, 1],
])("%j", async (options, expected) => {
  expectClose((await columnsOf("cross", cells, undefined, options))["Cross-efficiency"], [
    expected,
    expected,
  ]);
});
