// The unit tests again, with fusion left out as it is in deiter/no-eval.
export default {
  rootDir: '..',
  roots: ['<rootDir>/src', '<rootDir>/test/unit'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['fusion'],
  moduleNameMapper: { '^\\.\\./fusion$': '<rootDir>/src/api/unfused.ts' },
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.json' }] },
  testTimeout: 120_000,
};
