import { expect, it } from 'vitest';
import { openVault } from '../../../test/support/harness.js';
import { KEYS } from './operations.js';
import { scheduleOf } from './schedule.js';
import { DAY, expectRefusal, openKeyVault, VALUE } from './test-support/keys.js';

it('gives the name to a new key, and renames and links the old one', async () => {
  const { create, manager, history } = await openKeyVault();
  const settings = { fpe: { preset: 'ssn' }, key_ops: ['ENCRYPT', 'DECRYPT', 'EXPORT'] };
  const old = await create({ value: VALUE, ...settings });
  const rotate = (request) => manager.post(`${KEYS}/rekey`, request);
  expectRefusal(await rotate({ name: 'k', key_ops: ['MASKDECRYPT'] }), 400, 'never added');
  expectRefusal(await rotate({ name: 'k', fpe: { preset: 'ein' } }), 400, 'fpe: Cannot');
  expectRefusal(await rotate({ name: 'k', group_id: old.kid }), 400, 'Move the key first');

  const next = (await rotate({ name: 'k', deactivate_rotated_key: true })).json();
  expect(next).toMatchObject({ ...settings, name: 'k', links: { replaced: old.kid } });
  expect(await old.read()).toMatchObject({
    name: `k (replaced by ${next.kid})`,
    state: 'Deactivated',
    links: { replacement: next.kid },
  });
  const valueOf = async (kid) => (await manager.post(`${KEYS}/export`, { kid })).json().value;
  expect(await valueOf(old.kid)).toBe(VALUE);
  expect(await valueOf(next.kid)).toSatisfy((it) => it !== VALUE && it.length === VALUE.length);
  expectRefusal(await rotate({ kid: old.kid }), 400, 'already replaced');
  expect(await history(old.kid)).toEqual(
    ['import', 'rotate', 'revoke', 'export'].map((it) => `management ${it}`),
  );

  await rotate({ kid: next.kid });
  expect((await manager.get(`${KEYS}/${next.kid}`)).json().state).toBe('Active');
});

it('rotates on schedule once, however many vaults try and however late', async () => {
  const first = await openKeyVault();
  const vaults = [first, await openVault(first.storage)];
  const rotation_policy = { interval_days: 10, deactivate_rotated_key: true };
  const key = await first.create({ rotation_policy });
  await (
    await first.create({ name: 'gone', rotation_policy })
  ).post('revoke', { code: 'Unspecified' });
  async function countAfter(ms) {
    for (const vault of vaults) vault.advance(ms);
    // Two vaults in one process would block each other on SQLite's file.
    const racing = first.database.engine === 'postgres' ? vaults : [first];
    await Promise.all([...racing, ...racing].map((vault) => vault.cryptoKeys.tend()));
    return first.count('crypto_keys');
  }

  expect(await countAfter(10 * DAY - 1)).toBe(2);
  expect(await countAfter(25 * DAY)).toBe(3);
  expect((await first.manager.post(`${KEYS}/info`, { name: 'k' })).json()).toMatchObject({
    state: 'Active',
    scheduled_rotation: '20280210T000000Z',
    links: { replaced: key.kid },
  });
  expect(await first.history(key.kid)).toEqual([
    'management create',
    'vault rotate',
    'vault revoke',
  ]);
  expect(await countAfter(6 * DAY)).toBe(4);
  expect(vaults.flatMap(({ log }) => log).join()).not.toContain('failed');
});

it.each([
  [{ interval_months: 1 }, '20280131T080000Z', '20280229T080000Z'],
  [{ interval_months: 1 }, '20280229T080000Z', '20280331T080000Z'],
  [{ interval_months: 12 }, '20990601T000000Z', '21000131T080000Z'],
  [{ interval_days: 7 }, '20280101T000000Z', '20280131T080000Z'],
])('counts %o from 31 January, and at %s is next due at %s', (interval, now, due) => {
  const policy = { ...interval, effective_at: '20280131T080000Z' };
  expect(scheduleOf(policy, now).scheduled_rotation).toBe(due);
});
