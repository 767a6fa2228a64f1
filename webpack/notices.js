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

function noticesOf(packages) {
  const own = readFileSync(path.join(__dirname, "../LICENSE"), "utf8");
  const opening = `robust-dea\n\n${own}\nThe files in this folder also hold the software below.\n`;
  return [opening, ...packages.map(noticeOf)].join("\n");
}

/** Makes a build list the libraries in it, with their licences, and fail on one not permissive. */
function withNotices(config) {
  const plugin = new LicensePlugin({
    outputFilename: "third-party.json",
    includeNoticeText: true,
    excludedPackageTest: (name) => name === "robust-dea",
    unacceptableLicenseTest: (expression) => !isAcceptable(expression),
    additionalFiles: { "third-party-notices.txt": noticesOf },
  });
  return { ...config, plugins: [...config.plugins, plugin] };
}

module.exports = { withNotices };
