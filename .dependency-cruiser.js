import { join } from 'node:path';

const VAULT = '^apps/vault/src';
const TESTS = '\\.test\\.|/test-support/';

/** The vault's domains, from the top. Those that share a level do not know each other. */
const LEVELS = [
  ['cli'],
  ['app'],
  ['payments', 'encryption'],
  ['tokens'],
  ['browser'],
  ['webhooks'],
  ['access'],
  ['platform'],
];

const anyOf = (domains) => `${VAULT}/(${domains.join('|')})/`;

const importsOnlyFromBelow = LEVELS.flatMap((level, depth) =>
  level.map((domain) => ({
    name: 'wrong-way',
    comment:
      'A domain imports only from those below it. Move the type down, or pass a function in.',
    from: { path: anyOf([domain]), pathNot: TESTS },
    to: { path: `${VAULT}/`, pathNot: anyOf([domain, ...LEVELS.slice(depth + 1).flat()]) },
  })),
);

const rules = [
  ...importsOnlyFromBelow,
  {
    name: 'past-the-entry',
    comment: "Import another domain's index.ts, and export from there what others may use.",
    from: { path: `${VAULT}/([^/]+)/`, pathNot: TESTS },
    to: { path: `${VAULT}/`, pathNot: [`${VAULT}/$1/`, `${VAULT}/[^/]+/index\\.ts$`] },
  },
  {
    name: 'outside-a-domain',
    comment: 'Every file of the vault belongs to a domain in .dependency-cruiser.js.',
    from: { path: `${VAULT}/`, pathNot: anyOf(LEVELS.flat()) },
    to: {},
  },
  {
    name: 'outside-a-domain',
    comment: 'The same, for a file that imports none of ours.',
    from: { path: `${VAULT}/`, pathNot: anyOf(LEVELS.flat()), orphan: true },
    to: {},
  },
  {
    name: 'test-code',
    comment: 'What is shipped imports nothing of the tests.',
    from: { path: `${VAULT}/`, pathNot: TESTS },
    to: { path: [TESTS, '^apps/vault/test/'] },
  },
  {
    name: 'circle',
    comment: 'No file may lead back to itself, even through types.',
    from: {},
    to: { circular: true },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    tsPreCompilationDeps: true,
    // With these, a circle is also found where it passes through a package's name.
    tsConfig: { fileName: join(import.meta.dirname, 'tsconfig.base.json') },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
    includeOnly: '^(apps|packages|scripts|e2e)/',
    exclude: '/(node_modules|dist|test-results)/',
  },
};
