import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** From the top of the house down. A file may import from its own row and those under it. */
const ROWS = [
  ['index', 'node'],
  ['api'],
  ['fusion'],
  ['helpers'],
  ['sources'],
  ['core'],
  ['capability'],
];

const importDirection = ROWS.flatMap((row, level) =>
  row.map((place) => {
    const above = [...ROWS.slice(0, level).flat(), ...(place === 'index' ? ['node'] : [])];
    const patterns = [];
    if (above.length > 0) {
      patterns.push({
        regex: `^(\\./|(\\.\\./)+)(${above.join('|')})(/|$)`,
        message: 'Imports run one way: see docs/architecture.md.',
      });
    }
    if (place !== 'node') {
      patterns.push({ regex: '^[^.]', message: 'Only src/node imports from outside src.' });
    }
    return {
      files: [`src/${place}.ts`, `src/${place}/**/*.ts`],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

export default defineConfig(
  globalIgnores(['build', 'dist', 'coverage', 'reports', '.stryker-tmp']),
  js.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  {
    files: ['examples/log-viewer/*', 'scripts/check-viewer.mjs'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['**/*.{ts,mts}'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      curly: ['error', 'multi-line'],
      // Whatever a callback threw is thrown on, Error or not.
      '@typescript-eslint/only-throw-error': ['error', { allowThrowingUnknown: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/node/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'global'] },
  },
  importDirection,
  // Prettier decides where lines break.
  { rules: { 'no-unexpected-multiline': 'off' } },
  {
    files: ['test/types/**'],
    // A type test is an expression that is compiled and never run.
    rules: {
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
);
