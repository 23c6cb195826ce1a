import { createHash, randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { ok, refused, REQUESTS, startQuorum } from '../test-support/quorum.js';

it('refuses a policy that could not be met, and names the cause', async () => {
  const { manager, page, addApp, addUser, setPolicy } = await startQuorum();
  const [app, user] = [await addApp(), await addUser()];
  const invited = await ok(manager.post('/sys/v1/users', { name: 'Invited' }));
  const publicApp = await ok(page.get('/applications/key'));
  const one = (member) => ({ n: 1, members: [member] });
  const nested = (depth) => one(depth ? { quorum: nested(depth - 1) } : app.member);
  const times = (length, member) => Array.from({ length }, () => member);

  for (const [quorum, words] of [
    [{ n: 2, members: [app.member] }, 'quorum.n: Must not exceed'],
    [{ n: 0, members: [app.member] }, 'quorum.n'],
    [
      { n: 2, members: [app.member, { quorum: one({ app: app.id.toUpperCase() }) }] },
      'no one counts twice',
    ],
    [one({ ...app.member, ...user.member }), 'exactly one'],
    [one({ user: randomUUID() }), 'members.0: No user has this id'],
    [one({ user: invited.user_id }), 'not enrolled'],
    [{ ...one(user.member), require_2fa: true }, 'not confirmed a TOTP code'],
    [one({ app: publicApp.id }), 'approval:review'],
    [one({ app: app.id, key_fingerprint: 'ab' }), 'key_fingerprint'],
    [nested(4), 'nested 4 deep'],
    [
      { n: 1, members: times(9, { quorum: { n: 1, members: times(8, app.member) } }) },
      'at most 64',
    ],
  ]) {
    await refused(setPolicy({ quorum }), 400, words);
  }
  await ok(setPolicy({ quorum: nested(3) }));
});

it('lets an application approve only with the key that the policy names', async () => {
  const { manager, client, guardBy, ask, groupPath } = await startQuorum();
  const [a, b] = await guardBy(1, 2);
  const fingerprintOf = (key) => createHash('sha256').update(key).digest('hex').slice(0, 32);
  const approveWith = (key, { request_id }) =>
    client(key).post(`${REQUESTS}/${request_id}/approve`, {});
  const change = (...members) => ({
    method: 'PATCH',
    operation: groupPath,
    body: { approval_policy: { quorum: { n: 1, members } } },
  });

  const added = await ok(manager.post(`/applications/${a.id}/keys`, {}));
  const rotated = await ok(manager.post(`/applications/${b.id}/keys/${b.keyId}/rotate`, {}));
  const request = await ask(change(a.member));
  for (const { key } of [added, rotated, manager]) {
    await refused(approveWith(key, request), 403, 'the key that the policy names');
  }
  const [pinned] = request.changes[0].after.approval_policy.quorum.members;
  expect(pinned.key_fingerprint).toBe(fingerprintOf(a.key));

  // A new key takes the seat only when it is named, and the old policy agrees.
  await refused(manager.post(REQUESTS, change(b.member)), 400, 'key_fingerprint');
  await ok(
    a.approve(await ask(change({ app: b.id, key_fingerprint: fingerprintOf(rotated.key) }))),
  );
  expect(await ok(approveWith(rotated.key, await ask()))).toMatchObject({ status: 'APPROVED' });
});

it("fails a change of policy if a newcomer's key was swapped during the review", async () => {
  const { manager, guardBy, addApp, ask, groupPath } = await startQuorum();
  const [[a], newcomer] = [await guardBy(1, 1), await addApp()];
  const body = { approval_policy: { quorum: { n: 1, members: [newcomer.member] } } };
  const request = await ask({ method: 'PATCH', operation: groupPath, body });
  await ok(manager.post(`/applications/${newcomer.id}/keys/${newcomer.keyId}/rotate`, {}));

  expect(await ok(a.approve(request))).toMatchObject({ status: 'FAILED' });
  expect((await ok(manager.get(groupPath))).approval_policy.quorum.members).toMatchObject([
    a.member,
  ]);
});
