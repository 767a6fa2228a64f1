module.exports = require("../../webpack/kernel").buildKernel;
