const path = require("node:path");
const { generateCustomFunctionsMetadata } = require("custom-functions-metadata");
const { root } = require("./shared");

const SOURCE = path.join(root, "src/functions/functions.ts");

/** What Excel reads from functions.json, made by Microsoft's generator from the formulas' JSDoc. */
async function formulaMetadata() {
  const { metadataJson, errors } = await generateCustomFunctionsMetadata(SOURCE);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const unwrap = (key, value) => (key === "description" ? value.replace(/\s*\n\s*/g, " ") : value);
  // The generator cannot emit this setting. Without it, a formula could not name an error's cell.
  return { allowErrorForDataTypeAny: true, ...JSON.parse(metadataJson, unwrap) };
}

module.exports = { formulaMetadata, SOURCE };
