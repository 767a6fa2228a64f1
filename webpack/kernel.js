// Compiles the solver's kernel from AssemblyScript into src/solver/kernel/compiled.ts, which holds
// the WebAssembly as text. Webpack, jest and tsx can then all import it without a loader.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { hashOf } = require("./hash");

const FOLDER = "src/solver/kernel";
const COMPILED = path.join(__dirname, "..", FOLDER, "compiled.ts");
const COMPILER = path.join(
  path.dirname(require.resolve("assemblyscript/package.json")),
  "bin/asc.js",
);

const FLAGS = [
  ...["--runtime", "stub", "--enable", "simd", "--use", "abort="],
  // Memory that grows detaches its buffer, which slows every typed array of the thread. These 8 MB
  // are enough for most tables, and take no real memory until they are used.
  ...["--initialMemory", "128"],
  // The warning is about vectors that are passed to JavaScript, and none is.
  ...["--disableWarning", "112"],
];
const RELEASE = ["-O3", "--noAssert", "--uncheckedBehavior", "always"];

/** The WebAssembly of the sources in a folder. Without the `RELEASE` flags, indices are checked. */
function compileKernel(folder, flags = RELEASE) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "dea-kernel-"));
  const file = path.join(scratch, "kernel.wasm");
  try {
    const args = [COMPILER, "index.ts", "--outFile", file, ...FLAGS, ...flags];
    execFileSync(process.execPath, args, { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
    return fs.readFileSync(file);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

/** Does nothing if the sources have not changed since the last time. */
function buildKernel() {
  const sources = hashOf([`${FOLDER}/assembly`, "webpack/kernel.js", "package-lock.json"]);
  const heading = `// Made by webpack/kernel.js from the sources with the hash ${sources}.\n`;
  if (fs.existsSync(COMPILED) && fs.readFileSync(COMPILED, "utf8").startsWith(heading)) return;
  const text = compileKernel(path.join(COMPILED, "../assembly")).toString("base64");
  fs.writeFileSync(COMPILED, `${heading}export const KERNEL_BASE64 = "${text}";\n`);
}

module.exports = { buildKernel, compileKernel };
