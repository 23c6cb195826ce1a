import { join } from 'node:path';
import { defaultExclude, defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.base.json' with { type: 'json' };

const REACT_18 = join(import.meta.dirname, 'packages/react/react-18/node_modules');

/** Loading the vault afresh for each file would take as long as the tests. */
const sharingModules = { isolate: false };
const inJsdom = { environment: 'jsdom', globals: true };
const VAULT = 'apps/vault';
const VAULT_TESTS = `${VAULT}/{src,test}/**/*.test.ts`;
const THREAD_SETUP = `${VAULT}/test/support/job-thread.ts`;
const REACT_TESTS = 'packages/{react,checkout}/src/**/*.test.tsx';

const SQLITE_ONLY = [
  'src/platform/{database/sqlite,backup}/**',
  '**/*.sqlite.test.ts',
  'src/cli/{cli,operations}.test.ts',
];
/** A second database would tell nothing new about these. A test that is not listed runs on both. */
const WITHOUT_QUERIES = [
  'src/platform/{openapi,outbound}/**',
  'src/access/callers/origins.test.ts',
  'src/webhooks/{backoff,poller}.test.ts',
  'src/browser/fonts/**',
  'src/tokens/{expressions,proxy/bodies}/**',
  'src/tokens/bins/{file/*,range-index}.test.ts',
  'src/tokens/search/parse.test.ts',
  'src/payments/processors/{channel,settings,webhook}.test.ts',
  'src/payments/processors/stripe/**',
  'test/node-client/**',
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
          globalSetup: THREAD_SETUP,
          include: [
            '{packages,apps}/*/src/**/*.test.ts',
            VAULT_TESTS,
            'scripts/**/*.test.js',
            'e2e/{docs,isolation}/*.test.js',
          ],
          exclude: [...defaultExclude, '**/database/postgres/**', '**/*.postgres.test.ts'],
        },
      },
      {
        extends: true,
        test: {
          ...sharingModules,
          name: 'postgres',
          include: [VAULT_TESTS],
          exclude: [...SQLITE_ONLY, ...WITHOUT_QUERIES].map((path) => `${VAULT}/${path}`),
          globalSetup: [THREAD_SETUP, `${VAULT}/test/support/postgres-setup.ts`],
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
