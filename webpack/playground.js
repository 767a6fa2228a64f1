const HtmlPlugin = require("html-webpack-plugin");
const { DefinePlugin } = require("webpack");
const { formulaMetadata } = require("./formula-metadata");
const { webConfig } = require("./shared");

const web = webConfig("playground");

/** Hands the playground the very descriptions that Excel is given. */
function defineFormulaHelp(compiler) {
  let help;
  compiler.hooks.beforeCompile.tapPromise("formula-help", async () => {
    help ??= JSON.stringify((await formulaMetadata()).functions);
  });
  new DefinePlugin({ FORMULA_HELP: DefinePlugin.runtimeValue(() => help, true) }).apply(compiler);
}

module.exports = {
  ...web,
  entry: { playground: "./src/playground/main.ts" },
  // The edition without polyfills, which no browser that runs Univer needs.
  resolve: {
    ...web.resolve,
    alias: { ...web.resolve.alias, exceljs$: "exceljs/dist/exceljs.bare.min.js" },
  },
  module: {
    rules: [
      ...web.module.rules,
      { test: /engine-render[\\/].*doc-skeleton/, loader: require.resolve("./no-hyphenation") },
    ],
  },
  // Joining Univer's modules into one scope costs seconds of every build and saves little.
  optimization: { ...web.optimization, concatenateModules: false },
  plugins: [
    ...web.plugins,
    new HtmlPlugin({ template: "src/playground/page.html", favicon: "assets/icon-32.png" }),
    defineFormulaHelp,
  ],
};
