import { expect, it } from 'vitest';
import { ok, refused, startQuorum } from '../test-support/quorum.js';

it('keeps a user whom a policy cannot do without, unless forced', async () => {
  const { manager, addUser, addApp, setPolicy, groupId } = await startQuorum();
  const [a, b, app] = await Promise.all([addUser(), addUser(), addApp()]);
  await ok(setPolicy({ quorum: { n: 2, members: [a.member, b.member, app.member] } }));
  const pathOf = ({ id }) => `/sys/v1/users/${id}`;

  const replies = await Promise.all([a, b].map((user) => manager.delete(pathOf(user))));
  expect(replies.map((it) => it.statusCode).sort()).toEqual([204, 409]);
  const last = pathOf(replies[0].statusCode === 409 ? a : b);
  await refused(manager.delete(last), 409, `"Payments" (${groupId})`);
  await ok(manager.get(last));

  await ok(manager.delete(`${last}?force=true`));
  const { data } = await ok(manager.get(`/logs?entity_id=${groupId}`));
  expect(data.map((it) => it.operation)).toContain('lock_out');
});

it('lets no damaged group keep a user from being deleted', async () => {
  const { manager, addUser, database } = await startQuorum();
  const user = await addUser();
  await database.write((tx) => tx.updateTable('key_groups').set({ name: 'Forged' }).execute());
  await ok(manager.delete(`/sys/v1/users/${user.id}`));
});
