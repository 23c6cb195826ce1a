import { expect, it } from 'vitest';
import { GROUPS } from '../customer-keys/operations.js';
import { expectRefusal, openKeyVault } from '../customer-keys/test-support/keys.js';

it('manages a group, and deletes it only once it has no keys', async () => {
  const { manager, create, history } = await openKeyVault();
  const group = (await manager.post(GROUPS, { name: 'Cards', description: 'EU' })).json();
  const { group_id, created_at } = group;
  const path = `${GROUPS}/${group_id}`;
  expect((await manager.get(GROUPS)).json()).toEqual([group]);
  expectRefusal(await manager.post(GROUPS, { name: ' Cards' }), 409, 'Another group');

  await manager.patch(path, { description: null, key_name: 'k' });
  const changed = { group_id, created_at, name: 'Cards', key_name: 'k' };
  expect((await manager.get(path)).json()).toEqual(changed);

  const key = await create({ group_id });
  await key.post('destroy');
  expectRefusal(await manager.delete(path), 409, 'has keys');
  expect((await key.patch({ group_id: null })).json()).not.toHaveProperty('group_id');
  expect((await manager.delete(path)).statusCode).toBe(204);
  expectRefusal(await manager.get(path), 404, 'No group');
  expect(await history(group_id)).toEqual(
    ['create', 'update', 'delete'].map((it) => `management ${it}`),
  );
});
