import { expect, it } from 'vitest';
import { KEYS, ok, PASSWORD, refused, REQUESTS, startQuorum } from './test-support/quorum.js';

const once = (key: string) => ({ 'idempotency-key': key });

/** Sends twice at once and then again, and gives the one reply that all three got. */
async function sameEachTime(send) {
  const replies = [...(await Promise.all([send(), send()])), await send()];
  const [first, ...others] = replies.map(({ statusCode, body }) => [statusCode, body]);
  expect(others).toEqual([first, first]);
  return ok(replies[0]);
}

it('invites, enrols, confirms and deletes a user once for an idempotency key', async () => {
  const { manager, inject, addUser, count } = await startQuorum();
  const invite = () => manager.post('/sys/v1/users', { name: 'Zoë' }, once('a'));
  const { user_id, enrolment_code } = await sameEachTime(invite);
  expect(await count('users')).toBe(1);
  const enrol = (password = PASSWORD) =>
    inject({
      method: 'POST',
      url: '/sys/v1/users/enrol',
      body: { enrolment_code, password },
      headers: once('b'),
    });
  await sameEachTime(enrol);
  await refused(enrol('the password of whoever invited'), 409, 'different request');
  await sameEachTime(() => manager.delete(`/sys/v1/users/${user_id}`, once('c')));
  for (const send of [invite, enrol]) await refused(send(), 409, 'since been deleted');

  const user = await addUser();
  await sameEachTime(() =>
    user.post('/sys/v1/users/confirm_2fa', { totp: user.code() }, once('d')),
  );
});

it('asks, approves, denies and withdraws once for an idempotency key', async () => {
  const { manager, addUser, setPolicy, ask, advance, count, kid } = await startQuorum();
  const user = await addUser();
  await ok(user.confirm());
  advance(30_000);
  await ok(setPolicy({ quorum: { n: 1, members: [user.member], require_2fa: true } }));
  const pathOf = ({ request_id }) => `${REQUESTS}/${request_id}`;
  const [denied, withdrawn] = [pathOf(await ask()), pathOf(await ask())];
  await sameEachTime(() => user.post(`${denied}/deny`, {}, once('a')));
  await sameEachTime(() => manager.delete(withdrawn, once('b')));

  const submit = () => manager.post(REQUESTS, { operation: `${KEYS}/${kid}/destroy` }, once('c'));
  const request = await sameEachTime(submit);
  expect(await count('approval_requests')).toBe(3);
  await sameEachTime(() =>
    user.post(`${pathOf(request)}/approve`, { totp: user.code() }, once('d')),
  );
  // By now, the operation itself would be refused.
  expect(await ok(submit())).toEqual(request);
});

it('does not replay the creation of a key, a group or a template that is gone', async () => {
  const { manager, groupPath } = await startQuorum();
  await ok(manager.patch(groupPath, { key_name: 'cards' }));
  for (const [path, body, id] of [
    [KEYS, { name: 'k' }, 'kid'],
    ['/sys/v1/groups', { name: 'g' }, 'group_id'],
    ['/templates', { group: 'Payments', name: 't', format: 'FF1' }, 'id'],
  ]) {
    const create = () => manager.post(path, body, once(path));
    const created = await sameEachTime(create);
    await sameEachTime(() => manager.delete(`${path}/${created[id]}`, once(id)));
    await refused(create(), 409, 'since been deleted');
  }
});
