export default {
  mutate: ['src/capability.ts', 'src/core/**/*.ts', 'src/helpers/**/*.ts'],
  testRunner: 'jest',
  jest: {
    configFile: 'jest.config.ts',
    // The other suites read the built package, which holds no mutants.
    config: { testMatch: ['**/test/{unit,property}/*.test.ts'] },
  },
  coverageAnalysis: 'perTest',
  ignorePatterns: ['build', 'dist', 'test/runtimes'],
  reporters: ['clear-text', 'progress-append-only', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { break: 90 },
};
