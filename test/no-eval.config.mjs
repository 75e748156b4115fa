// The unit tests again, with fusion and the search's kernel left out as they are in deiter/no-eval.
export default {
  rootDir: '..',
  roots: ['<rootDir>/src', '<rootDir>/test/unit'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['fusion', 'kernel'],
  moduleNameMapper: {
    '^\\.\\./(fusion/index|lines/search/kernel)$': '<rootDir>/src/api/unfused.ts',
  },
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.json' }] },
  testTimeout: 120_000,
};
