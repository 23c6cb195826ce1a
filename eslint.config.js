import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.*', '**/test-support/**', 'apps/vault/test/**', 'e2e/**'];

/**
 * What each package may import from the workspace. `types` may be imported with `import type` only.
 * Imports run one way, so that code of the vault or a frame can never end up in the merchant's page.
 */
const IMPORTS = {
  'packages/rules': {},
  'packages/fpe': {},
  'packages/marks': {},
  'packages/node': {},
  'packages/protocol': { types: ['rules'] },
  'packages/elements': { values: ['protocol', 'rules/brands', 'rules/language'], types: ['rules'] },
  'packages/elements/src/testing': { values: ['field', 'protocol', 'rules'] },
  'packages/react': { values: ['elements', 'elements/testing'] },
  'packages/checkout': { values: ['elements', 'marks', 'rules/digits', 'rules/networks'] },
  'packages/field': { values: ['protocol', 'rules'] },
  'apps/frames': { values: ['field', 'marks', 'protocol', 'rules'] },
  'apps/vault': { values: ['fpe', 'rules'] },
  'apps/demo': { values: ['checkout', 'elements', 'node', 'react'] },
};

function importRules([folder, { values = [], types = [] }]) {
  const except = (names) => `^(cloister($|/)|@cloister/(?!(${names.join('|')})$))`;
  const message = `${folder} may not import this. See docs/contributing/architecture.md.`;
  const patterns = [
    { regex: except([...values, ...types]), message },
    { regex: except(values), allowTypeImports: true, message },
    { regex: '^(\\.\\./)+(.*/)?(src|dist)(/|$)', message: 'Import another package by its name.' },
  ];
  return {
    files: [`${folder}/**`],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/test-results/', '.cloister/']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: ['error', 'always', { null: 'ignore' }] },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // What e2e/support/page-helpers.js defines for the callbacks that run in the page.
    files: ['e2e/**'],
    languageOptions: {
      globals: Object.fromEntries(
        'Cloister cloister elements events create container cardRequest failureOf wire overheard'
          .split(' ')
          .map((name) => [name, 'readonly']),
      ),
    },
  },
  Object.entries(IMPORTS).map(importRules),
);
