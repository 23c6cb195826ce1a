import { CompiledQuery, sql } from 'kysely';
import { expect, test } from 'vitest';
import { databaseUrl } from '../../../test/support/engine.js';
import { temporaryFolder } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';
import { openKeyring } from '../../platform/keyring/keyring.js';
import { createTerms } from '../records/terms.js';
import { compile } from './compile.js';
import { parseQuery } from './parse.js';
import { findMatches } from './queries.js';
import { addCrowd } from './test-support/crowd.js';

const CROWD = 10_000;
const BROAD = 'container:/pci/* AND metadata.plan:free AND !type:bank';

const rowsRead = (node) => [
  (node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0)) * node['Actual Loops'],
  ...(node.Plans ?? []).flatMap(rowsRead),
];

/** The steps of a statement's plan that read a whole table, or a good part of one. */
const SCANS_OF = {
  async sqlite(run) {
    const steps = (await run('explain query plan')).map(({ detail }) => detail);
    return steps.filter((step) => /^SCAN token/.test(step));
  },
  async postgres(run) {
    const [result] = await run('explain (analyze, format json)');
    return rowsRead(result['QUERY PLAN'][0].Plan).filter((rows) => rows > CROWD / 10);
  },
};

test.each(['without', 'with'])(
  'a rare term is found by index, %s statistics',
  async (statistics) => {
    // A lent schema would have the statistics of earlier tests.
    const folder = temporaryFolder();
    const vault = await startVault({ folder, url: await databaseUrl(folder) });
    const { engine, reader } = vault.database;
    const terms = createTerms(
      await openKeyring(vault.database, vault.storage.masterKey, vault.now),
    );
    await vault.backend.post('/tokens', {
      id: 'Needle',
      type: 'social_security_number',
      data: '111-11-1111',
      containers: ['/pci/rare/a/'],
    });
    const metadata = { plan: 'free', user: '7' };
    const needle = (await vault.backend.patch('/tokens/Needle', { metadata })).json();
    await addCrowd(vault.database, terms, CROWD, vault.now() + 1);
    if (statistics === 'with') {
      await vault.database.write((tx) => sql`analyze tokens`.execute(tx));
      await vault.database.write((tx) => sql`analyze token_terms`.execute(tx));
    }

    /** Counts and reads the first page, and checks the plan of each statement that this took. */
    async function expectIndexed(query, container = '/') {
      const statements = [];
      const watched = reader.withPlugin({
        transformQuery({ node, queryId }) {
          statements.push(reader.getExecutor().compileQuery(node, queryId));
          return node;
        },
        transformResult: async ({ result }) => result,
      });
      const rules = [
        { priority: 1, container, transform: 'reveal', permissions: ['token:search'] },
      ];
      const filter = compile(terms, parseQuery(query), { permissions: [], rules }, 'token:search');
      const matches = findMatches({ engine, reader: watched }, filter, vault.now());

      expect([await matches.count(), await matches.rows({ limit: 20 })]).toMatchObject([
        1,
        [{ id: 'Needle' }],
      ]);
      for (const { sql: text, parameters } of statements) {
        const run = async (explain) =>
          (await reader.executeQuery(CompiledQuery.raw(`${explain} ${text}`, parameters))).rows;
        expect(await SCANS_OF[engine](run), `${query}: ${text}`).toEqual([]);
      }
    }

    for (const rare of [
      ...['id', 'type', 'fingerprint', 'created_by', 'modified_by'].map(
        (it) => `${it}:${needle[it]}`,
      ),
      'data:1111',
      '(metadata.user:7 OR data:2222 AND type:card)',
      'container:/pci/rare/*',
      `created_at:[* TO ${needle.created_at}]`,
      'modified_at:[2028-01-01 TO *]',
    ]) {
      await expectIndexed(`${BROAD} AND ${rare}`);
    }
    await expectIndexed(BROAD, '/pci/rare/');
  },
);

test('a page is full although a token is deleted while it is read', async () => {
  const { backend, database, advance, now } = await startVault();
  for (const id of ['ada', 'bob', 'cyd']) {
    await backend.post('/tokens', { id, type: 'token', data: id });
    advance(1);
  }
  const reader = database.reader.withPlugin({
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      if (result.rows.some((row) => 'seq' in row))
        await database.write((tx) => tx.deleteFrom('tokens').where('id', '=', 'cyd').execute());
      return result;
    },
  });
  const rules = [{ priority: 1, container: '/', transform: 'mask', permissions: ['token:search'] }];
  const everything = compile(undefined, parseQuery(''), { permissions: [], rules }, 'token:search');
  const matches = findMatches({ engine: database.engine, reader }, everything, now());
  expect(await matches.rows({ limit: 2 })).toMatchObject([{ id: 'bob' }, { id: 'ada' }]);
});
