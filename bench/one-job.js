// Times one formula of the built package in a process of its own, so that the memory is its own.
const { analyse } = require("../dist/node");
const { loadTable } = require("./tables");

async function main([table, [formula, argument], runs]) {
  const cells = loadTable(table);
  const name = { ROBUSTCE: "gamma", SWEEP: "step" }[formula] ?? "options";
  const times = [];
  while (times.length <= runs) {
    const start = performance.now();
    await analyse(formula.toLowerCase(), cells, { [name]: argument });
    times.push(performance.now() - start);
    // Other figures make another job, so that nothing comes from the cache.
    cells[1][1] *= 0.999;
  }
  console.log(JSON.stringify({ times, bytes: process.resourceUsage().maxRSS * 1024 }));
}

main(JSON.parse(process.argv[2]));
