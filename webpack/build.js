// Runs webpack for each build whose sources have changed, so that installing, starting and testing
// can all ask for a build and only the first waits for one. Plain `npx webpack` always builds.
const fs = require("node:fs");
const webpack = require("webpack");
const configs = require("../webpack.config");
const { hashOf } = require("./hash");

const SOURCES = [
  "src",
  "assets",
  "samples",
  "webpack",
  "webpack.config.js",
  "manifest.xml",
  "tsconfig.json",
  "package.json",
  "package-lock.json",
  "LICENSE",
];

// A stamp covers the output too, which some other run of webpack may have replaced since.
const sources = hashOf(SOURCES);
const stampOf = (config) => `${sources} ${hashOf([`dist/${config.name}`])}`;
const stampFile = (config) => `${config.output.path}.stamp`;
const isFresh = (config) =>
  fs.existsSync(stampFile(config)) &&
  fs.readFileSync(stampFile(config), "utf8") === stampOf(config);

const stale = configs.filter((config) => !isFresh(config));
if (stale.length > 0) {
  // Standard output stays empty, because `npm pack` prints the archive's name there.
  console.error(`Building ${stale.map((config) => config.name).join(", ")}...`);
  webpack(stale, (error, stats) => {
    if (error) throw error;
    if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
    if (stats.hasErrors()) process.exitCode = 1;
    else for (const config of stale) fs.writeFileSync(stampFile(config), stampOf(config));
  });
}
