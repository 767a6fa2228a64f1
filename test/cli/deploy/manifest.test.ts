import { readFileSync } from "node:fs";
import { SaxesParser } from "saxes";
import { DEVELOPMENT_URL, folderUrl, manifestFor } from "../../../src/cli/deploy/manifest";

const template = readFileSync(require.resolve("../../../manifest.xml"), "utf8");

function urlsOf(xml: string) {
  const values: string[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ attributes }) => values.push(attributes.DefaultValue ?? ""));
  parser.write(xml).close();
  return values.filter((value) => value.includes("://"));
}

test.each([
  ["https://bank.example/tools/dea/", "https://bank.example/tools/dea/"],
  ["https://bank.example/tools/dea", "https://bank.example/tools/dea/"],
  ["HTTPS://Bank.Example:443", "https://bank.example/"],
  ["https://bank.example:8443/v1.2//", "https://bank.example:8443/v1.2/"],
  ['https://bank.example/R&D $& <"it\'s">', "https://bank.example/R&D%20$&%20%3C%22it's%22%3E/"],
])("%s moves every address of the manifest to %s", (given, base) => {
  const files = urlsOf(template).map((url) => url.slice(DEVELOPMENT_URL.length));
  const manifest = manifestFor(template, folderUrl(given));
  expect(files).toContain("taskpane.html");
  expect(urlsOf(manifest)).toEqual(files.map((file) => base + file));
  expect(manifest).not.toContain("localhost");
});

test.each([
  ["http://bank.example/", /only over HTTPS/],
  ["bank.example/dea", /only over HTTPS/],
  ["https://", /only over HTTPS/],
  ["", /only over HTTPS/],
  ["https://me:secret@bank.example/", /password/],
  ["https://bank.example/dea/?v=2", /must name a folder/],
  ["https://bank.example/dea/#top", /must name a folder/],
  ["https://bank.example/dea/taskpane.html", /must name a folder/],
])("%j is refused", (given, message) => {
  expect(() => folderUrl(given)).toThrow(message);
});
