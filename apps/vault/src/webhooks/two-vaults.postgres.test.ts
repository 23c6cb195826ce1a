import { expect, it } from 'vitest';
import { LOOPBACK } from '../../test/support/destination.js';
import { openVault } from '../../test/support/harness.js';
import { emit, startWebhooks, until } from './test-support/setup.js';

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
