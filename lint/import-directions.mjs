// An ESLint rule that holds which parts of src/ may import which. It resolves each relative path,
// so it does not depend on how deep a file lies, and it covers type imports and import() too.
import path from "node:path";

const SOURCE = path.join(import.meta.dirname, "../src");

/** What each layer may import besides itself. */
const LAYERS = {
  core: [],
  options: ["core"],
  table: ["core", "options"],
  solver: [],
  analysis: ["core", "options", "table", "solver"],
  runtime: ["core", "options", "table", "solver", "analysis"],
  report: ["core", "options", "table", "solver", "analysis"],
  workbook: ["core", "options", "table", "report"],
};

/** Every other folder is a front end. These two pages host other front ends, and so import them. */
const HOSTS = {
  "functions/page.ts": ["taskpane"],
  playground: ["functions", "taskpane"],
};

/**
 * What each folder of the solver may import besides itself. A folder that is not listed is a family
 * of models, such as robust or classical. The files directly in solver/ may import any folder,
 * but folders may import only one of them: batches.ts, which defines how a task runs in batches.
 */
const SOLVER_FOLDERS = { kernel: [], lp: ["kernel"], model: ["kernel", "lp", "batches"] };
const MODEL_FAMILY = ["lp", "model", "batches"];

/** The layer of a path relative to src/, and its folder within that layer. */
function placeOf(file) {
  const [layer, ...rest] = file.split("/");
  if (/^index(\.ts)?$/.test(layer)) return { layer: "api", folder: "" };
  return { layer, folder: rest.length > 1 ? rest[0] : "" };
}

/** Why `file` may not import `target`, or undefined if it may. Both are relative to src/. */
function objectionTo(file, target) {
  const [from, to] = [placeOf(file), placeOf(target)];
  if (from.layer !== to.layer) {
    const hosted = HOSTS[file] ?? HOSTS[from.layer] ?? [];
    const allowed = LAYERS[from.layer] ?? [...Object.keys(LAYERS), ...hosted];
    if (allowed.includes(to.layer)) return undefined;
    return `src/${from.layer} may import ${allowed.join(", ") || "no other layer"}, not ${to.layer}.`;
  }
  if (from.layer !== "solver" || !from.folder || from.folder === to.folder) return undefined;
  const part = target.split("/")[1];
  if ((SOLVER_FOLDERS[from.folder] ?? MODEL_FAMILY).includes(part)) return undefined;
  return (
    `src/solver/${from.folder} may not import ${target}. In the solver, kernel imports nothing, ` +
    "lp imports only kernel, model imports only those and batches, and families of models " +
    "import neither kernel nor each other."
  );
}

const inSource = (file) => path.relative(SOURCE, file).replaceAll(path.sep, "/");

export const importDirections = {
  meta: { type: "problem", schema: [] },
  create(context) {
    function check({ source }) {
      if (!source?.value?.startsWith(".")) return;
      const target = inSource(path.resolve(path.dirname(context.filename), source.value));
      // Files outside src/, such as the samples, belong to no layer.
      if (target.startsWith("..")) return;
      const message = objectionTo(inSource(context.filename), target);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
