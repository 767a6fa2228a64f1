const transform = {
  "^.+\\.tsx?$": ["ts-jest", { diagnostics: false, tsconfig: { module: "CommonJS" } }],
};

module.exports = {
  projects: [
    {
      displayName: "unit",
      transform,
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      setupFiles: ["<rootDir>/test/support/load-univer.js"],
      // Globals are slow to look up in jest's sandbox, and the solver's loops use these.
      sandboxInjectedGlobals: ["Math", "Number", "Array", "Float64Array"],
    },
    // These run what `npm run build` produced, in Node and in Chromium.
    { displayName: "built", transform, testMatch: ["<rootDir>/test/**/*.e2e.ts"] },
  ],
  globalSetup: "<rootDir>/test/support/build-kernel.js",
  testTimeout: 120_000,
};
