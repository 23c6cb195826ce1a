import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { describe, expect, it, vi } from 'vitest';
import { temporaryFolder } from '../../../../test/support/fixtures.js';
import { openTestDatabase } from '../../../../test/support/harness.js';
import { precompileBlind } from '../precompile.js';
import { openConnection } from './driver.js';

const insertRow = precompileBlind((tx, row) => tx.insertInto('network_token_refusals').values(row));

async function insert(tx, ...ids) {
  for (const id of ids) await insertRow(tx, { id, attempts_left: 1, expires_at: 0 });
}

const idsIn = async (db) =>
  (await db.selectFrom('network_token_refusals').select('id').execute()).map(({ id }) => id).sort();

const statuses = async (writes) => (await Promise.allSettled(writes)).map(({ status }) => status);

/** Enough writes to go to the thread. */
const crowd = (database, count = 200) =>
  Array.from({ length: count }, (_, n) => database.write((tx) => insert(tx, `crowd-${n}`)));

describe.each([
  ['a few blind writes', 0],
  ['blind writes in a crowd', 200],
])('%s', (_, count) => {
  it('are each kept whole or not at all', async () => {
    const database = await openTestDatabase();
    const orders = vi.spyOn(Worker.prototype, 'postMessage');
    const writes = [
      database.write((tx) => insert(tx, 'a')),
      database.write((tx) => insert(tx, 'b', 'a')),
      database.write((tx) => insert(tx, 'c').then(() => Promise.reject(new Error('Refused')))),
      database.write((tx) => insert(tx, 'd')),
    ];
    const others = Promise.all(crowd(database, count));
    expect(await statuses(writes)).toEqual(['fulfilled', 'rejected', 'rejected', 'fulfilled']);
    await others;
    const ids = await idsIn(database.reader);
    expect(ids.filter((id) => id.length === 1)).toEqual(['a', 'd']);
    expect(ids).toHaveLength(count + 2);
    expect(orders.mock.calls.length > 0).toBe(count > 0);
  });

  it('are seen by the queries that follow them', async () => {
    const database = await openTestDatabase();
    const earlier = [...crowd(database, count), database.write((tx) => insert(tx, 'a'))];
    const seen = await database.write((tx) => insert(tx, 'b').then(() => idsIn(tx)));
    expect(seen).toHaveLength(count + 2);
    await Promise.all(earlier);
  });

  it('are on disk when the database has closed', async () => {
    const folder = temporaryFolder();
    const database = await openTestDatabase(folder);
    await Promise.all([...crowd(database, count + 1), database.close()]);
    expect(readdirSync(folder)).not.toContain('vault.db-wal');
    expect(await idsIn((await openTestDatabase(folder)).reader)).toHaveLength(count + 1);
  });
});

it('fails a write whose work swallows the failure of a blind statement', async () => {
  const database = await openTestDatabase();
  const write = database.write((tx) => insert(tx, 'a', 'a').then(() => idsIn(tx).catch(() => [])));
  await expect(write).rejects.toThrow('UNIQUE');
  expect(await idsIn(database.reader)).toEqual([]);
});

it('acknowledges nothing while another process has the lock', async () => {
  const folder = temporaryFolder();
  const database = await openTestDatabase(folder);
  const other = openConnection(join(folder, 'vault.db'), 0);
  other.exec('begin immediate');
  const acknowledge = vi.fn();
  const writes = crowd(database).map((write) => write.then(acknowledge));
  await setTimeout(300);
  expect(acknowledge).not.toHaveBeenCalled();
  other.close();
  await Promise.all(writes);
  expect(await idsIn(database.reader)).toHaveLength(200);
});

it('fails the writes of a thread that has died, and goes on', async () => {
  const database = await openTestDatabase();
  const { postMessage } = Worker.prototype;
  const orders = vi.spyOn(Worker.prototype, 'postMessage').mockImplementation(function () {
    postMessage.call(this, 'an order that the thread cannot read');
  });
  const outcome = await Promise.allSettled(crowd(database));
  orders.mockRestore();

  const codes = outcome.map(({ reason }) => reason?.code);
  expect(new Set(codes)).toEqual(new Set(['unavailable']));
  await database.write((tx) => tx.deleteFrom('network_token_refusals').execute());
  await Promise.all(crowd(database));
  expect(await idsIn(database.reader)).toHaveLength(200);
});

it('keeps the log short when no write is blind', async () => {
  const folder = temporaryFolder();
  const database = await openTestDatabase(folder);
  const megabyte = 'a'.repeat(2 ** 20);
  for (let n = 0; n < 30; n++)
    await database.write((tx) =>
      tx
        .selectFrom('tokens')
        .select('id')
        .execute()
        .then(() => insert(tx, n + megabyte)),
    );
  expect(statSync(join(folder, 'vault.db-wal')).size).toBeLessThan(25 * 2 ** 20);
});
