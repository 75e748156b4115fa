// Each surviving mutant runs the property tests in full, so they get a fifth of their usual count.
process.env.PROPERTY_SCALE ??= '0.2';

export default {
  testRunner: 'jest',
  jest: {
    configFile: 'jest.config.ts',
    config: {
      testMatch: ['**/test/mutation/all-in-one.ts'],
      // Many mutants leave a promise pending, which only a timeout shows.
      testTimeout: 8000,
      testEnvironment: './test/mutation/stop-early.cjs',
    },
    enableFindRelatedTests: false,
  },
  // Nothing in it points outside the project, so there is nothing for Stryker to rewrite.
  tsconfigFile: '',
  coverageAnalysis: 'perTest',
  incremental: true,
  concurrency: '100%',
  // Long enough that a slow start is not taken for an endless loop.
  timeoutMS: 10_000,
  ignorePatterns: ['build', 'dist', 'test/runtimes'],
  reporters: ['clear-text', 'progress-append-only', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { break: 90 },
};
