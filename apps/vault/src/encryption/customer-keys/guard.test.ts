import { expect, it } from 'vitest';
import { GROUPS, KEYS } from './operations.js';
import { openKeyVault, VALUE } from './test-support/keys.js';

it('puts every change before the guard, the same at any time and with no material', async () => {
  const { create, manager, run, advance } = await openKeyVault();
  const newGroup = async (request) => (await manager.post(GROUPS, request)).json().group_id;
  const group_id = await newGroup({ name: 'g', key_name: 'main' });
  const empty = await newGroup({ name: 'empty' });
  const { kid } = await create({ group_id, value: VALUE, key_ops: ['EXPORT'] });
  const waiting = await create({ name: 'waiting', group_id, state: 'PreActive' });
  const loose = await create({ name: 'loose' });
  const rotation_policy = { interval_days: 1 };
  const deactivation_date = '20300101T000000Z';
  const everything = async () => [(await manager.get(KEYS)).body, (await manager.get(GROUPS)).body];
  const before = await everything();

  const cases = [
    ['rotate', {}, { name: 'k' }, 'rotate'],
    ['revoke', { kid }, { code: 'KeyCompromise' }, 'revoke'],
    ['destroy', { kid }, null, 'destroy'],
    ['delete', { kid }, null, 'delete'],
    ['export', {}, { kid }, 'export'],
    ['activate', { kid: waiting.kid }, null, 'update'],
    ['update', { kid }, { rotation_policy }, 'update'],
    ['update', { kid }, { deactivation_date }, 'update'],
    ['update', { kid }, { name: 'other' }, 'update'],
    ['update', { kid }, { group_id: null }, 'move'],
    ['update', { kid }, { group_id: empty }, 'move', [group_id, empty]],
    ['update', { kid: loose.kid }, { group_id }, 'move'],
    ['import', {}, { name: 'n', group_id, value: VALUE }, 'update'],
    ['generate', {}, { name: 'main', group_id }, 'update'],
    ['generate', {}, { name: 'n', group_id, rotation_policy }, 'update'],
    ['generate', {}, { name: 'n', group_id, deactivation_date }, 'update'],
    ['updateGroup', { group_id }, { key_name: 'k' }, 'update'],
    ['deleteGroup', { group_id: empty }, null, 'policy', [empty]],
  ];
  for (const [name, params, body, kind, groupIds = [group_id]] of cases) {
    const refuse = (_db, _caller, action) => Promise.reject(new Error(JSON.stringify(action)));
    const seen = () => run(name, params, body, refuse).catch(({ message }) => message);
    const action = await seen();
    expect(JSON.parse(action), name).toMatchObject({ kind, groupIds });
    expect(action).not.toContain(VALUE);
    advance(5_000);
    expect(await seen()).toBe(action);
  }
  expect(await everything()).toEqual(before);

  const plain = await run('generate', {}, { name: 'n', group_id }, () => expect.unreachable());
  expect(plain).toMatchObject({ group_id, creator: 'system' });
});
