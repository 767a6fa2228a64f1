/* global jest */
// Univer requires ES modules, which Node can do and jest cannot, so Node loads it when it is needed.
// Jest replaces createRequire with its own, but leaves _load alone.
const { _load } = require("node:module");

for (const name of ["core", "engine-formula", "sheets", "sheets-formula"]) {
  jest.doMock(`@univerjs/${name}`, () => _load(require.resolve(`@univerjs/${name}`)));
}
