// The unit tests again, on the build for bundlers, whose internal names have been shortened.
export default {
  rootDir: '..',
  roots: ['<rootDir>/src', '<rootDir>/test/unit'],
  testMatch: ['**/*.test.ts'],
  // These change fusion's thresholds, which only the source lets them reach.
  testPathIgnorePatterns: ['fusion'],
  moduleNameMapper: {
    '/src$': '<rootDir>/dist/small/index.mjs',
    '/src/(fn|node|testing)$': '<rootDir>/dist/small/$1.mjs',
  },
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
  transform: {
    '\\.mjs$': [
      'babel-jest',
      { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] },
    ],
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.json' }],
  },
  testTimeout: 120_000,
  maxWorkers: '100%',
};
