const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const { formulaMetadata, SOURCE } = require("./formula-metadata");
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
    new HtmlPlugin({
      template: "src/functions/help.ejs",
      filename: "help.html",
      inject: false,
      templateParameters: formulaMetadata,
    }),
    new CopyPlugin({
      patterns: [
        "assets/*.png",
        {
          from: SOURCE,
          to: "functions.json",
          transform: async () => JSON.stringify(await formulaMetadata(), null, 2),
        },
      ],
    }),
  ],
};
