const { readFileSync } = require("node:fs");
const path = require("node:path");
const LicensePlugin = require("webpack-license-plugin");

const RULE = "-".repeat(80);

/** Licences that let us ship a library inside a build as long as its notice goes with it. */
const PERMISSIVE =
  /^(MIT|MIT-0|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|BlueOak-1\.0\.0|Zlib|CC0-1\.0)$/;

function isAcceptable(expression) {
  const choices = expression.replace(/[()]/g, "").split(" OR ");
  return choices.some((choice) => choice.split(" AND ").every((id) => PERMISSIVE.test(id)));
}

function noticeOf({ name, version, license, author, repository, licenseText, noticeText }) {
  const heading = [`${name} ${version} (${license})`, author, repository].filter(Boolean);
  const text =
    licenseText ?? `Its package has no licence file: https://spdx.org/licenses/${license}`;
  return [RULE, ...heading, "", text.trim(), noticeText?.trim() ?? ""].join("\n");
}

/** The plugin sees a prebuilt bundle as one package, so what is inside it has a list of its own. */
const BUNDLED = { playground: "../src/playground/exceljs-notices.txt" };

const read = (file) => readFileSync(path.join(__dirname, file), "utf8");

/** The solver's kernel holds the allocator and arrays of its compiler, which the plugin cannot see. */
function kernelNotice() {
  const { name, version, license } = require("assemblyscript/package.json");
  const [licenseText, noticeText] = ["LICENSE", "NOTICE"].map((file) =>
    read(`../node_modules/${name}/${file}`),
  );
  return noticeOf({ name, version, license, licenseText, noticeText });
}

function noticesOf(packages, build) {
  const own = read("../LICENSE");
  const opening = `robust-dea\n\n${own}\nThe files in this folder also hold the software below.\n`;
  const bundled = BUNDLED[build] ? [read(BUNDLED[build])] : [];
  return [opening, ...packages.map(noticeOf), kernelNotice(), ...bundled].join("\n");
}

/** Makes a build list the libraries in it, with their licences, and fail on one not permissive. */
function withNotices(config) {
  const plugin = new LicensePlugin({
    outputFilename: "third-party.json",
    includeNoticeText: true,
    excludedPackageTest: (name) => name === "robust-dea",
    unacceptableLicenseTest: (expression) => !isAcceptable(expression),
    additionalFiles: { "third-party-notices.txt": (packages) => noticesOf(packages, config.name) },
  });
  return { ...config, plugins: [...config.plugins, plugin] };
}

module.exports = { withNotices };
