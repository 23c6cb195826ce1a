import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { NUMBER } from '../../../test/support/fixtures.js';
import { openVault, startVault } from '../../../test/support/harness.js';
import { serveToPeerSdk, walk } from '../../../test/support/peer-sdk.js';
import { MINUTE } from '../../platform/clock.js';

const REFUSALS = '/logs?entity_type=request&size=100';

it('cannot be changed, even by SQL', async () => {
  const { database, count } = await startVault();
  const before = await count('audit_log');
  const overwrite = {
    sqlite: 'insert or replace into audit_log select * from audit_log',
    postgres: 'truncate audit_log',
  }[database.engine];
  for (const text of ["update audit_log set message = ''", 'delete from audit_log', overwrite]) {
    await expect(database.write((tx) => sql.raw(text).execute(tx))).rejects.toThrow('append-only');
  }
  expect(await count('audit_log')).toBe(before);
});

it("shows Basis Theory's SDK each entry once, though each page adds one", async () => {
  const { server, manager, count, advance, now } = await startVault();
  const { logs } = (await serveToPeerSdk(server))(manager.key);
  const before = await count('audit_log');
  advance(MINUTE);
  const ids = (await walk(logs.list({ size: 1 }))).map(({ id }) => id);
  expect(ids).toHaveLength(before);
  expect(ids).toEqual([...new Set(ids)].sort().reverse());

  expect(await walk(logs.list({ entityType: 'log', size: 1 }))).toHaveLength(before + 1);
  expect(await walk(logs.list({ page: 3, size: 2, endDate: new Date(now()) }))).toHaveLength(4);
  const recent = await walk(logs.list({ startDate: new Date(now()) }));
  expect(new Set(recent.map(({ entityType }) => entityType))).toEqual(new Set(['log']));
  expect(await logs.getEntityTypes()).toContainEqual({
    displayName: 'Token intent',
    value: 'token_intent',
  });
});

it('is walked by cursor too, and refuses a bad filter by name', async () => {
  const { manager } = await startVault();
  const first = (await manager.get('/logs?size=5')).json();
  const second = (await manager.get(`/logs?size=5&start=${first.pagination.next}`)).json();
  expect([first.data.length, second.data.length, second.pagination.next]).toEqual([5, 3, null]);
  const { errors } = (await manager.get('/logs?entity_id=%00&start_date=soon&start=%00')).json();
  expect(Object.keys(errors)).toEqual(['entity_id', 'start_date', 'start']);
});

it('names who was refused and the route, but not the URL', async () => {
  const { manager, page, inject } = await startVault();
  const { instance } = (await page.get(`/tokens/${NUMBER}`)).json();
  await inject({ url: `/tokens/${NUMBER}` });
  const reply = await manager.get(REFUSALS);
  expect(reply.body).not.toContain(NUMBER);
  expect(reply.json().data).toMatchObject([
    { actor_id: null, actor_type: 'anonymous', message: '401 GET /tokens/:id' },
    {
      actor_id: (await page.get('/applications/key')).json().id,
      entity_id: instance.replace('urn:uuid:', ''),
      operation: 'refuse',
      message: '403 GET /tokens/:id',
    },
  ]);
});

it('counts a flood of refusals, which hides no refusal of a backend', async () => {
  const { manager, backend, inject, advance, stop, storage } = await startVault();
  await Promise.all(Array.from({ length: 200 }, () => inject({ url: '/logs' })));
  await backend.get('/logs');
  advance(MINUTE);
  await inject({ url: '/applications' });
  await stop();

  const restarted = await openVault(storage);
  restarted.advance(MINUTE);
  const { data } = (await restarted.client(manager.key).get(REFUSALS)).json();
  expect(data.map(({ message }) => message)).toEqual([
    '140 more refusals, not listed one by one',
    '401 GET /applications',
    '403 GET /logs',
    ...Array(60).fill('401 GET /logs'),
  ]);
});
