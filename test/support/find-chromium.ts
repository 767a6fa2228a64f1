import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";

const MODULES = path.resolve(__dirname, "../../node_modules");
const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

interface Chromium {
  executablePath: string;
  env?: NodeJS.ProcessEnv;
}

/** The browser that CHROMIUM_PATH names, else one on the machine, else the one that npm brought. */
export function findChromium(): Chromium {
  const setting = process.env.CHROMIUM_PATH;
  if (setting === "bundled") return bundledChromium();
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = COMMANDS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const executablePath = setting || [...onPath, ...APPLICATIONS].find((at) => fs.existsSync(at));
  return executablePath ? { executablePath } : bundledChromium();
}

function bundledChromium(): Chromium {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("Browser tests need Chrome, Edge or Chromium. Set CHROMIUM_PATH to one.");
  }
  const source = path.join(MODULES, "@sparticuz/chromium");
  const { version } = JSON.parse(fs.readFileSync(path.join(source, "package.json"), "utf8"));
  const folder = path.join(MODULES, ".cache", `chromium-${version}`);
  if (!fs.existsSync(folder)) unpack(path.join(source, "bin"), folder);
  return {
    executablePath: path.join(folder, "chromium"),
    env: { ...process.env, LD_LIBRARY_PATH: path.join(folder, "lib"), FONTCONFIG_PATH: folder },
  };
}

// The package's own unpacking leaves out the libraries that a bare machine lacks, unless it is on
// AWS Lambda, and lets one test file start a browser that another is still writing.
function unpack(archives: string, folder: string) {
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-`);
  const bytesOf = (name: string) => brotliDecompressSync(fs.readFileSync(`${archives}/${name}.br`));
  fs.writeFileSync(path.join(draft, "chromium"), bytesOf("chromium"), { mode: 0o755 });
  for (const name of ["al2023", "fonts", "swiftshader"]) {
    execFileSync("tar", ["-xf", "-", "-C", draft], { input: bytesOf(`${name}.tar`) });
  }
  const fonts = `<dir>${folder}/fonts</dir><dir>/usr/share/fonts</dir>`;
  const cache = `<cachedir>${folder}/font-cache</cachedir>`;
  fs.writeFileSync(path.join(draft, "fonts.conf"), `<fontconfig>${fonts}${cache}</fontconfig>`);
  try {
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true });
    if (!fs.existsSync(folder)) throw error;
  }
}
