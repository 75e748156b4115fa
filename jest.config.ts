import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // By default Jest leaves a core free, which on two cores doubles the time.
  maxWorkers: '100%',
  modulePathIgnorePatterns: ['<rootDir>/test/runtimes'],
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
  // Tests are only transpiled. What must and must not compile is in test/types.
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.json' }] },
  testTimeout: 120_000 * Math.max(Number(process.env.PROPERTY_SCALE ?? 1), 1),
  collectCoverageFrom: ['src/**/*.ts'],
};

export default config;
