const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

function hashInto(hash, name) {
  const file = path.join(__dirname, "..", name);
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats?.isFile()) hash.update(`${name}\0${stats.size}\0`).update(fs.readFileSync(file));
  if (!stats?.isDirectory()) return;
  for (const child of fs.readdirSync(file).sort()) hashInto(hash, `${name}/${child}`);
}

/** A digest of the names and contents of these files and folders of the project. */
function hashOf(names) {
  const hash = createHash("sha256");
  for (const name of names) hashInto(hash, name);
  return hash.digest("hex");
}

module.exports = { hashOf };
