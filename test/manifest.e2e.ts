import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { SaxesParser } from "saxes";
import packageJson from "../package.json";
import { DIST } from "./support/browser";

const BASE = "https://localhost:3000/";

interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  parent?: Element;
  text: string;
}

const elements: Element[] = [];
{
  const parser = new SaxesParser();
  let parent: Element | undefined;
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, attributes, children: [], parent, text: "" };
    parent?.children.push(element);
    elements.push((parent = element));
  });
  parser.on("text", (text) => parent && (parent.text += text.trim()));
  parser.on("closetag", () => (parent = parent.parent));
  parser.write(readFileSync(path.join(__dirname, "../manifest.xml"), "utf8")).close();
}

const all = (name: string) => elements.filter((element) => element.name === name);
const one = (name: string) => all(name).at(-1);
const resources = one("Resources").children.flatMap(({ children }) => children);
const resource = (user: Element) =>
  resources.find((r) => r.attributes.id === user.attributes.resid);
const built = (url: string) => path.join(DIST, "addin", url.slice(BASE.length));

test("every resid names one resource of the right kind, and every resource is used", () => {
  const users = elements.filter(({ attributes }) => attributes.resid);
  const ids = resources.map(({ attributes }) => attributes.id);
  expect([...new Set(users.map(({ attributes }) => attributes.resid))].sort()).toEqual(ids.sort());
  const kinds = {
    "bt:Image": "bt:Images",
    Description: "bt:LongStrings",
    Label: "bt:ShortStrings",
    Title: "bt:ShortStrings",
    Namespace: "bt:ShortStrings",
  };
  for (const user of users) expect(resource(user).parent.name).toBe(kinds[user.name] ?? "bt:Urls");
});

test("formulas and pane share one long-lived runtime, in the namespace DEA", () => {
  const users = [
    one("Runtime"),
    one("Page").children[0],
    one("FunctionFile"),
    ...one("Action").children,
  ];
  expect(users.map(({ attributes }) => attributes.resid)).toEqual(Array(4).fill("Page.Url"));
  expect(one("Runtime").attributes.lifetime).toBe("long");
  expect(all("Set")[0].attributes).toEqual({ Name: "SharedRuntime", MinVersion: "1.1" });
  expect(resource(one("Namespace")).attributes.DefaultValue).toBe("DEA");
});

test.each([
  [
    "OfficeApp",
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl " +
      "SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  ],
  ["VersionOverrides", "Hosts Resources"],
  ["Host", "Runtimes AllFormFactors DesktopFormFactor"],
  ["DesktopFormFactor", "GetStarted FunctionFile ExtensionPoint"],
  ["GetStarted", "Title Description LearnMoreUrl"],
  ["Group", "Label Icon Control"],
  ["Control", "Label Supertip Icon Action"],
  ["Resources", "bt:Images bt:Urls bt:ShortStrings bt:LongStrings"],
])("the children of %s are in the order that Office demands", (name, order) => {
  expect(one(name).children.map((child) => child.name)).toEqual(order.split(" "));
});

test("ids and texts are within Office's lengths", () => {
  const limits = { "bt:ShortStrings": 125, "bt:LongStrings": 250 };
  for (const { attributes, parent } of resources) {
    expect(attributes.id.length).toBeLessThanOrEqual(32);
    expect(attributes.DefaultValue.length).toBeLessThanOrEqual(limits[parent.name] ?? 2048);
  }
  expect(one("DisplayName").attributes.DefaultValue.length).toBeLessThanOrEqual(125);
  expect(all("Description")[0].attributes.DefaultValue.length).toBeLessThanOrEqual(250);
});

test("the add-in has a GUID, and the package's version", () => {
  expect(one("Id").text).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(one("Version").text).toBe(`${packageJson.version}.0`);
});

test("every URL is a file of the build", () => {
  const values = elements.map(({ attributes }) => attributes.DefaultValue ?? "");
  const urls = values.filter((value) => value.includes("://"));
  expect(urls).toHaveLength(11);
  expect(urls.filter((url) => !url.startsWith(BASE) || !existsSync(built(url)))).toEqual([]);
});

test("icons are PNG files of the size that they claim", () => {
  const ribbon = all("Icon").flatMap(({ children }) => children);
  const icons: [Element, number][] = [
    [one("IconUrl"), 32],
    [one("HighResolutionIconUrl"), 64],
    ...ribbon.map((image): [Element, number] => [resource(image), Number(image.attributes.size)]),
  ];
  for (const [{ attributes }, size] of icons) {
    const png = readFileSync(built(attributes.DefaultValue));
    const facts = [png.toString("ascii", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];
    expect(facts).toEqual(["PNG", size, size]);
  }
});
