import { expect, it, vi } from 'vitest';
import { CARD_REQUEST } from '../../../test/support/fixtures.js';
import { openVault, startVault } from '../../../test/support/harness.js';
import { DAY } from '../../platform/clock.js';

const entriesOf = ({ database }) => database.reader.selectFrom('audit_log').selectAll().execute();

it('erases the entries that are older than the retention, and says so in the log', async () => {
  const vault = await startVault();
  await vault.backend.post('/tokenize', Array(600).fill('old'));
  vault.advance(29 * DAY);
  const { id } = (await vault.backend.post('/tokens', CARD_REQUEST)).json();
  const before = await vault.count('audit_log');
  await vault.stop();

  const later = { ...vault.storage, time: vault.now() + 2 * DAY };
  const keeping = await openVault(later);
  await keeping.server.ready();
  await keeping.stop();

  const erasing = await openVault({ ...later, retentionMs: 30 * DAY });
  expect(await erasing.count('audit_log')).toBe(before);
  await erasing.server.ready();
  await vi.waitFor(async () => {
    const entries = await entriesOf(erasing);
    expect(entries.filter((it) => it.entity_type !== 'log')).toMatchObject([{ entity_id: id }]);
    expect(entries).toContainEqual(expect.objectContaining({ operation: 'erase' }));
  }, 10_000);
  const deletion = erasing.database.write((tx) => tx.deleteFrom('audit_log').execute());
  await expect(deletion).rejects.toThrow('append-only');
});
