import { join } from 'node:path';
import { defaultExclude, defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.base.json' with { type: 'json' };

const REACT_18 = join(import.meta.dirname, 'packages/react/react-18/node_modules');

/** Loading the vault afresh for each file would take as long as the tests. */
const sharingModules = { isolate: false };
const inJsdom = { environment: 'jsdom', globals: true };
const VAULT = 'apps/vault/src';
const REACT_TESTS = 'packages/react/src/**/*.test.tsx';

const SQLITE_ONLY = [
  'db/sqlite/**',
  '**/*.sqlite.test.ts',
  'backup/**',
  'cli.test.ts',
  'command/operations.test.ts',
];
/** A second database would tell nothing new about these. A test that is not listed runs on both. */
const WITHOUT_QUERIES = [
  '{expressions,fonts,openapi,outbound}/**',
  'access/origins.test.ts',
  'bins/{file/*,range-index}.test.ts',
  'processors/{channel,settings,webhook}.test.ts',
  'processors/checkout-com/**',
  'proxy/bodies/**',
  'search/parse.test.ts',
  'webhooks/{backoff,poller}.test.ts',
];

// The public packages export their build, and unit tests run on the source.
const toSource = Object.entries(tsconfig.compilerOptions.paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: join(import.meta.dirname, source),
}));

export default defineConfig({
  resolve: { alias: toSource },
  test: {
    // Some tests start real servers, and CI has two cores.
    testTimeout: 30_000,
    hookTimeout: 60_000,
    // Vitest would keep one core free, which is half of them.
    maxWorkers: '100%',
    restoreMocks: true,
    unstubEnvs: true,
    projects: [
      {
        extends: true,
        test: {
          ...sharingModules,
          name: 'node',
          include: [
            '{packages,apps}/*/src/**/*.test.ts',
            'scripts/**/*.test.js',
            'e2e/{docs,isolation}/*.test.js',
          ],
          exclude: [...defaultExclude, `${VAULT}/db/postgres/**`, '**/*.postgres.test.ts'],
        },
      },
      {
        extends: true,
        test: {
          ...sharingModules,
          name: 'postgres',
          include: [`${VAULT}/**/*.test.ts`],
          exclude: [...SQLITE_ONLY, ...WITHOUT_QUERIES].map((path) => `${VAULT}/${path}`),
          globalSetup: `${VAULT}/test-support/postgres-setup.ts`,
        },
      },
      {
        extends: true,
        test: { ...inJsdom, name: 'jsdom', include: [REACT_TESTS, 'e2e/contract/*.test.js'] },
      },
      {
        extends: true,
        resolve: {
          alias: [
            { find: /^(react|react-dom|@testing-library\/react)\b/, replacement: `${REACT_18}/$1` },
          ],
        },
        test: { ...inJsdom, name: 'react-18', include: [REACT_TESTS] },
      },
    ],
  },
});
