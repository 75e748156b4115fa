import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** From the top of the house down. A file may import from its own row and those under it. */
const ROWS = [
  ['index', 'fn', 'node', 'testing'],
  ['api'],
  ['fusion'],
  ['lines'],
  ['async'],
  ['helpers'],
  ['sources'],
  ['core'],
  ['capability'],
];

const MAY_USE_NODE = ['node', 'testing'];

const importDirection = ROWS.flatMap((row, level) =>
  row.map((place) => {
    const above = [...ROWS.slice(0, level).flat(), ...row.filter((other) => other !== place)];
    const patterns = [];
    if (above.length > 0) {
      patterns.push({
        regex: `^(\\./|(\\.\\./)+)(${above.join('|')})(/|$)`,
        message: 'Imports run one way: see docs/architecture.md.',
      });
    }
    if (!MAY_USE_NODE.includes(place)) {
      patterns.push({ regex: '^[^.]', message: 'Only src/node and src/testing import from Node.' });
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
      '@typescript-eslint/only-throw-error': [
        'error',
        { allowThrowingUnknown: true, allow: ['Failure'] },
      ],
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
