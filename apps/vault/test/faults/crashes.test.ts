import { once } from 'node:events';
import { request } from 'node:http';
import { expect, inject, it } from 'vitest';
import { generateMasterKey } from '../../src/platform/keyring/master-key.js';
import { CARD_REQUEST } from '../support/fixtures.js';
import { createLedger } from './support/ledger.js';
import { expectRefusalToStart, useSites } from './support/site.js';

const createSite = useSites();

// With SQLite, the database dies with the vault. With PostgreSQL, only a client does.
const KILLS = inject('postgres') ? 3 : 20;

it(`loses and doubles nothing over ${KILLS} kills during concurrent writes`, async () => {
  const site = await createSite();
  const ledger = createLedger();
  for (let round = 0; round < KILLS; round++) {
    const vault = await site.serve();
    await ledger.retry(vault);
    const failures = await ledger.writeUntilFailure(vault, (count) => {
      // Each round's kill lands at another point of the writes that are under way.
      if (count === 1 + round) setTimeout(() => vault.stop('SIGKILL'), round);
    });
    expect(new Set(failures.map(({ status }) => status))).toEqual(new Set(['no reply']));
    expect(await vault.exit).toMatchObject({ code: null, stderr: '' });
  }

  // The wrong key must do no harm, even to a database that has yet to recover.
  const mistaken = site.launch({ CLOISTER_MASTER_KEY: generateMasterKey() });
  await expectRefusalToStart(mistaken, 'The master key does not open this database');

  const vault = await site.serve();
  await ledger.retry(vault);
  await ledger.expectWhole(vault);
});

it('keeps every create that it acknowledged in a burst with no idempotency keys', async () => {
  const site = await createSite();
  const acknowledged = [];
  for (const killAt of [100, 250, 400]) {
    const vault = await site.serve();
    async function write() {
      for (;;) {
        const { body } = await vault.send('POST /tokens', CARD_REQUEST);
        if (acknowledged.push(body.id) === killAt) void vault.stop('SIGKILL');
      }
    }
    await Promise.allSettled(Array.from({ length: 48 }, write));
    await vault.exit;
  }

  const vault = await site.serve();
  const audited = await vault.countEntries('token');
  const { body } = await vault.send('POST /tokens/search', { size: 1 });
  expect(audited).toBe(body.pagination.total_items);
  for (const id of acknowledged)
    expect((await vault.send(`GET /tokens/${id}`)).body.data).toMatchObject(CARD_REQUEST.data);
});

it('does a write once when its connection is cut and the request is repeated', async () => {
  const { serve, keys } = await createSite();
  const vault = await serve();
  await vault.send('POST /tokens', { type: 'token', id: 'note', data: 'first' });
  const application = { name: 'Billing', type: 'private', permissions: ['token:read'] };
  const writes = [
    { line: 'POST /tokens', body: CARD_REQUEST, key: keys.page, entity: 'token' },
    { line: 'POST /tokenize', body: { name: 'Ada' }, key: keys.page, entity: 'token' },
    { line: 'PATCH /tokens/note', body: { data: 'second' }, key: keys.backend, entity: 'token' },
    { line: 'POST /token-intents', body: CARD_REQUEST, key: keys.page, entity: 'token_intent' },
    { line: 'POST /sessions', body: {}, key: keys.page, entity: 'session' },
    { line: 'POST /applications', body: application, key: keys.manager, entity: 'application' },
  ];

  // After `finish` the repeat races the first request. After `response` that one has committed.
  for (const moment of ['finish', 'response']) {
    for (const { line, body, key, entity } of writes) {
      const label = `${line} cut at ${moment}`;
      const headers = {
        'bt-api-key': key,
        'content-type': 'application/json',
        'idempotency-key': label,
      };
      const before = await vault.countEntries(entity);
      const [method, path] = line.split(' ');
      const first = request(vault.url + path, { method, headers, agent: false });
      await once(first.end(JSON.stringify(body)), moment);
      first.on('error', () => undefined).destroy();

      const repeat = () => vault.send(line, body, headers);
      const [second, third] = await Promise.all([repeat(), repeat()]);
      expect(second.status, label).toBeLessThan(300);
      expect(third, label).toEqual(second);
      expect(await vault.countEntries(entity), label).toBe(before + 1);
    }
  }
});
