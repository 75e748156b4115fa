// Each surviving mutant runs the property tests in full, so they get a tenth of their usual count.
process.env.PROPERTY_SCALE ??= '0.1';

export default {
  mutate: ['src/capability.ts', 'src/core/**/*.ts', 'src/helpers/**/*.ts'],
  testRunner: 'jest',
  jest: {
    configFile: 'jest.config.ts',
    config: { testMatch: ['**/test/support/all-in-one.ts'] },
    enableFindRelatedTests: false,
  },
  concurrency: 2,
  coverageAnalysis: 'perTest',
  incremental: true,
  ignorePatterns: ['build', 'dist', 'test/runtimes'],
  reporters: ['clear-text', 'progress-append-only', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { break: 90 },
};
