const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const { webConfig } = require("./shared");

const web = webConfig("addin");

// What the manifest points at keeps its name, so that an upgrade needs no new manifest.
module.exports = {
  ...web,
  entry: { functions: "./src/functions/page.ts" },
  output: { ...web.output, filename: "[name].js" },
  plugins: [
    ...web.plugins,
    new HtmlPlugin({ template: "src/functions/page.html", filename: "taskpane.html", hash: true }),
    new CopyPlugin({ patterns: [{ from: "assets/*.png", noErrorOnMissing: true }] }),
  ],
};
