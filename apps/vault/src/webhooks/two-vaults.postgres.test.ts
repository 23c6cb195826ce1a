import { expect, it } from 'vitest';
import { LOOPBACK } from '../../test/support/destination.js';
import { openVault } from '../../test/support/harness.js';
import { HOUR } from '../platform/clock.js';
import { answer, emit, startWebhooks, until } from './test-support/setup.js';

it('sends each event once when two vaults race for it', async () => {
  const vault = await startWebhooks();
  const { received, path } = await vault.subscribe();
  const other = await openVault({ ...vault.storage, outbound: LOOPBACK });
  await other.server.ready();

  await Promise.all(Array.from({ length: 60 }, (_, index) => emit(index % 2 ? vault : other)));
  await until(async () => {
    const { pagination } = (await vault.manager.get(`${path}?status=delivered`)).json();
    expect(pagination.total_items).toBe(60);
  });
  await Promise.all([vault.stop(), other.stop()]);
  expect(received).toHaveLength(60);
});

it('tells once of each expiry when two vaults purge together', async () => {
  const vault = await startWebhooks();
  await vault.subscribe(answer(204), ['token.expired']);
  await vault.dispatcher.stop();
  const expiring = { type: 'token', data: 'a', expires_at: '2028-01-01T01:00:00Z' };
  await vault.backend.post('/tokenize', Array(600).fill(expiring));
  const other = await openVault({ ...vault.storage, time: vault.now() + HOUR });
  vault.advance(HOUR);
  await Promise.all([vault.purge(), other.purge()]);
  expect([await vault.count('tokens'), await vault.count('webhook_deliveries')]).toEqual([0, 600]);
});
