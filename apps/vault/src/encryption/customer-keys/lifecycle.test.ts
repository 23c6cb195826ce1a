import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { openVault } from '../../../test/support/harness.js';
import { KEYS } from './operations.js';
import { DAY, expectRefusal, openKeyVault } from './test-support/keys.js';

const DATES = {
  activation_date: '20280102T000000Z',
  deactivation_date: '2028-01-03T01:00:00+01:00',
};

it('moves a key by its dates with no job run, and never back', async () => {
  const { create, advance, history, storage, manager } = await openKeyVault();
  const key = await create(DATES);
  const logs = (entry) =>
    vi.waitFor(async () => expect(await history(key.kid)).toContain(entry), { timeout: 10_000 });
  advance(DAY - 1);
  expect(await key.uses()).toEqual([]);
  advance(1);
  expect(await key.uses()).toEqual(['encrypt', 'decrypt']);
  expectRefusal(await key.patch({ activation_date: '20280102T120000Z' }), 400, 'is Active');
  expectRefusal(await key.patch({ deactivation_date: '20280101T120000Z' }), 400, 'Must be after');
  await logs('vault activate');
  advance(DAY);
  expect(await key.uses()).toEqual(['decrypt']);

  advance(-2 * DAY);
  expect(await key.uses()).toEqual(['decrypt']);
  await logs('vault deactivate');
  const restarted = (await openVault(storage)).client(manager.key);
  expect((await restarted.get(`${KEYS}/${key.kid}`)).json().state).toBe('Deactivated');
  for (const deactivation_date of [null, '20300101T000000Z']) {
    expectRefusal(await key.patch({ deactivation_date }), 400, 'is Deactivated');
  }
});

it('allows the forward transitions only', async () => {
  const { create } = await openKeyVault();
  const steps = {
    activate: ['activate'],
    deactivate: ['revoke', { code: 'Superseded' }],
    compromise: ['revoke', { code: 'CACompromise', message: 'Leaked' }],
    destroy: ['destroy'],
  };
  const states = [
    ['PreActive', [], ['activate', 'deactivate', 'compromise', 'destroy']],
    ['Active', ['encrypt', 'decrypt'], ['deactivate', 'compromise', 'destroy']],
    ['Deactivated', ['decrypt'], ['compromise', 'destroy']],
    ['Compromised', ['decrypt'], ['destroy']],
    ['Destroyed', [], []],
  ];
  for (const [index, [state, uses, allowed]] of states.entries()) {
    for (const [name, step] of Object.entries(steps)) {
      const key = await create({ name: `${state} ${name}`, state: 'PreActive' });
      for (const earlier of Object.values(steps).slice(0, index)) await key.post(...earlier);
      expect([(await key.read()).state, await key.uses()]).toEqual([state, uses]);
      const { statusCode } = await key.post(...step);
      expect(statusCode, `${state} ${name}`).toBe(allowed.includes(name) ? 204 : 400);
    }
  }
});

it('disables a key apart from its state, or on its deactivation', async () => {
  const { create, advance } = await openKeyVault();
  const { deactivation_date } = DATES;
  const key = await create({ deactivation_date, disable_on_deactivation: true });
  expect((await key.patch({ enabled: false })).json().state).toBe('Active');
  expect(await key.uses()).toEqual([]);
  await key.patch({ enabled: true });
  advance(2 * DAY);
  expect(await key.read()).toMatchObject({ state: 'Deactivated', enabled: false });
  await key.patch({ enabled: true });
  expect(await key.uses()).toEqual(['decrypt']);
});

it('erases the material of a destroyed key, and keeps its record until it is deleted', async () => {
  const { create, manager, database, storage, history } = await openKeyVault();
  const key = await create({ description: 'Cards', key_ops: ['EXPORT'] });
  const stored = () => database.reader.selectFrom('crypto_keys').selectAll().executeTakeFirst();
  const sealed = Buffer.from((await stored()).ciphertext);
  const isOnDisk = () =>
    readdirSync(storage.folder).some((file) =>
      readFileSync(join(storage.folder, file)).includes(sealed.subarray(-80)),
    );
  expect(isOnDisk()).toBe(database.engine === 'sqlite');

  await key.post('destroy');
  expect(isOnDisk()).toBe(false);
  const record = await key.read();
  expect(record).toMatchObject({ description: 'Cards', destruction_date: '20280101T000000Z' });
  // The row is now sealed with the same overhead around the record alone.
  const overheadOf = (row, content) => row.length - JSON.stringify(content).length;
  expect(overheadOf((await stored()).ciphertext, { info: record })).toBe(
    overheadOf(sealed, { info: key.info, value: 'v'.repeat(44) }),
  );
  expectRefusal(await manager.post(`${KEYS}/export`, { name: 'k' }), 400, 'is Destroyed');
  expectRefusal(await key.patch({ enabled: true }), 400, 'is Destroyed');

  expect((await manager.delete(`${KEYS}/${key.kid}`)).statusCode).toBe(204);
  expect((await key.read()).status).toBe(404);
  expect((await history(key.kid)).slice(1)).toEqual(['management destroy', 'management delete']);
});
