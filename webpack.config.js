const { buildKernel } = require("./webpack/kernel");
const { withNotices } = require("./webpack/notices");

buildKernel();

// Build one of these alone with `npx webpack --config-name NAME`.
module.exports = [
  require("./webpack/addin"),
  require("./webpack/node"),
  require("./webpack/playground"),
].map(withNotices);
