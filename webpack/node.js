const { chmodSync } = require("node:fs");
const CopyPlugin = require("copy-webpack-plugin");
const { BannerPlugin } = require("webpack");
const { emitDeclarations } = require("./declarations");
const { baseConfig } = require("./shared");

const base = baseConfig("node", "node20");

function makeCommandExecutable(compiler) {
  compiler.hooks.afterEmit.tap("executable", () => chmodSync(`${base.output.path}/cli.js`, 0o755));
}

// Every file lands in one folder, so `__dirname` finds the worker and the .wasm from any chunk.
module.exports = {
  ...base,
  target: "node20",
  node: { __dirname: false, __filename: false },
  entry: {
    cli: "./src/cli/main.ts",
    worker: "./src/runtime/node-worker.ts",
    // Node can name these exports for `import` as well as `require`, so one file serves both.
    index: { import: "./src/index.ts", library: { type: "commonjs-static" } },
  },
  // It runs scripts from its own folder, so it cannot be bundled.
  externals: { "office-addin-dev-certs": "commonjs office-addin-dev-certs" },
  // The same library without its streaming reader, which we do not use.
  resolve: {
    ...base.resolve,
    alias: { ...base.resolve.alias, exceljs$: "exceljs/lib/exceljs.bare.js" },
  },
  output: { ...base.output, filename: "[name].js", chunkFilename: "chunk-[name].js" },
  plugins: [
    new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: /^cli\.js$/ }),
    new CopyPlugin({ patterns: [require.resolve("highs/runtime")] }),
    makeCommandExecutable,
    emitDeclarations,
  ],
};
