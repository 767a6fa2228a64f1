const path = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const { IgnorePlugin } = require("webpack");

const root = path.resolve(__dirname, "..");

/** What every build has. It is written to dist/NAME; `syntax` is an esbuild target. */
function baseConfig(name, syntax) {
  return {
    name,
    mode: "production",
    context: root,
    output: { path: path.join(root, "dist", name), clean: true },
    resolve: {
      extensions: [".ts", ".tsx", ".js", ".json"],
      // The CommonJS build of HiGHS has no import.meta.url, which would be frozen at build time.
      alias: { highs$: require.resolve("highs") },
    },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2022" } },
        { test: /\.(csv|xml)$/, type: "asset/source" },
      ],
    },
    optimization: { minimizer: [new EsbuildPlugin({ target: syntax, css: true })] },
    plugins: [],
    performance: false,
    stats: "errors-warnings",
  };
}

/** A static folder whose assets are hashed and found relative to the page, under any sub-path. */
function webConfig(name) {
  const base = baseConfig(name, "es2020");
  return {
    ...base,
    target: ["web", "es2020"],
    output: {
      ...base.output,
      publicPath: "auto",
      filename: "[name].[contenthash:8].js",
      chunkFilename: "[name].[contenthash:8].js",
      assetModuleFilename: "[name].[contenthash:8][ext]",
    },
    module: {
      rules: [
        ...base.module.rules,
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] },
        { resourceQuery: /raw/, type: "asset/source" },
      ],
    },
    plugins: [
      new MiniCssExtractPlugin({ filename: "[name].[contenthash:8].css" }),
      // HiGHS asks for these only when it finds itself in Node.
      new IgnorePlugin({ resourceRegExp: /^node:/, contextRegExp: /highs/ }),
    ],
  };
}

module.exports = { root, baseConfig, webConfig };
