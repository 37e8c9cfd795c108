import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import layers from './scripts/lint/layers.js';

export default defineConfig(
  // Fixtures and example inputs are data: programs with awkward names, on purpose.
  globalIgnores(['**/dist/', '**/fixtures/', 'examples/**/input/']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts', '**/*.mts'], extends: [tseslint.configs.strict] },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      'no-console': 'error',
    },
  },
  {
    files: ['**/*.ts', '**/*.mts'],
    rules: {
      // With noUncheckedIndexedAccess, `!` is how an index known to be in range is written.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // A synchronous API can load on demand only through `require`.
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
  { files: ['**/test/**'], languageOptions: { globals: globals.jest } },
  layers,
);
