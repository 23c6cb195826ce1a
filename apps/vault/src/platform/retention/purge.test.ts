import { expect, it, vi } from 'vitest';
import { CARD_REQUEST, databaseBytes } from '../../../test/support/fixtures.js';
import { openVault, startVault } from '../../../test/support/harness.js';
import { HOUR } from '../clock.js';
import { repeat } from '../http/repeat.js';

it('erases a security code from the files after an hour, and keeps its card', async () => {
  const { page, database, storage, advance, count, purge } = await startVault();
  await page.post('/tokens', CARD_REQUEST);
  const codes = database.reader.selectFrom('security_codes').selectAll();
  const { ciphertext } = await codes.executeTakeFirstOrThrow();

  await purge();
  expect(databaseBytes(storage.folder).includes(ciphertext)).toBe(true);
  advance(HOUR);
  await purge();
  expect(databaseBytes(storage.folder).includes(ciphertext)).toBe(false);
  expect(await count('tokens')).toBe(1);
});

it('purges expired rows of every kind at start, however many', async () => {
  const { page, stop, storage } = await startVault();
  const expiring = { ...CARD_REQUEST, expires_at: '2028-01-01T12:00:00Z' };
  await page.post('/tokenize', ['kept', ...Array(600).fill(expiring)], { 'idempotency-key': 'k' });
  await page.post('/token-intents', CARD_REQUEST);
  await stop();

  const later = await openVault(storage);
  later.advance(24 * HOUR);
  await later.server.ready();
  const tables = ['tokens', 'token_intents', 'security_codes', 'idempotency_records'] as const;
  await expect
    .poll(() => Promise.all(tables.map(later.count)), { timeout: 10_000 })
    .toEqual([1, 0, 0, 0]);
});

it('goes on after a failed run', async () => {
  const failure = new Error('The disk is full.');
  const task = vi.fn().mockRejectedValueOnce(failure).mockResolvedValue(undefined);
  const onError = vi.fn();
  const stop = repeat(task, 1, onError);
  await expect.poll(() => task.mock.calls.length).toBeGreaterThan(1);
  await stop();
  expect(onError.mock.calls).toEqual([[failure]]);
});
