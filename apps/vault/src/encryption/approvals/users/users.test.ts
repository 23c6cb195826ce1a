import { expect, it } from 'vitest';
import { HOUR, MINUTE } from '../../../platform/clock.js';
import { ok, PASSWORD, refused, REQUESTS, startQuorum } from '../test-support/quorum.js';

it('takes an enrolment code once, and for three days', async () => {
  const { manager, enrol, signIn, advance } = await startQuorum();
  const invite = () => ok(manager.post('/sys/v1/users', { name: 'Zoë' }));
  const [{ user_id, enrolment_code }, late] = [await invite(), await invite()];

  await refused(signIn(user_id), 401, 'is wrong');
  await refused(enrol(`${user_id}.guess`), 401, 'code is wrong');
  await refused(enrol(enrolment_code, 'short'), 400, 'at least 12');
  const replies = await Promise.all([enrol(` ${enrolment_code}\n`), enrol(enrolment_code)]);
  expect(replies.map((it) => it.statusCode).sort()).toEqual([200, 401]);
  await ok(signIn(user_id, PASSWORD.normalize('NFD')));
  expect(await ok(manager.get(`/sys/v1/users/${user_id}`))).toEqual({
    user_id,
    name: 'Zoë',
    created_at: '20280101T000000Z',
    enrolled_at: '20280101T000000Z',
    has_2fa: false,
  });

  advance(72 * HOUR);
  await refused(enrol(late.enrolment_code), 401, 'has expired');
});

it('opens only approvals with a session, until it ends or its user is deleted', async () => {
  const { manager, client, addUser, signIn, advance } = await startQuorum();
  const user = await addUser();
  expect(await ok(user.get(REQUESTS))).toEqual([]);
  await refused(user.get('/sys/v1/users'), 403, 'user:read');
  await refused(user.get('/permissions'), 401, 'does not know');
  await refused(client(user.key.replace(/\.1/, '.2')).get(REQUESTS), 401, 'Sign in again');

  advance(10 * MINUTE);
  await refused(user.get(REQUESTS), 401, 'Sign in again');
  const again = client((await ok(signIn(user.id))).access_token);
  await ok(manager.delete(`/sys/v1/users/${user.id}`));
  await refused(again.get(REQUESTS), 401, 'Sign in again');
});

it('demands the password again and a code that has not been used', async () => {
  const { addUser, setPolicy, ask, advance, log } = await startQuorum();
  const user = await addUser();
  await ok(user.confirm());
  const quorum = { n: 1, members: [user.member], require_password: true, require_2fa: true };
  await ok(setPolicy({ quorum }));
  const request = await ask();
  expect(request.reviewers).toEqual([
    { user: user.id, requires_password: true, requires_2fa: true },
  ]);

  await refused(user.approve(request, { password: PASSWORD }), 400, 'totp: The policy demands');
  await refused(user.approve(request, { password: '', totp: user.code() }), 400, 'password: The');
  await refused(user.approve(request, { password: PASSWORD, totp: user.code() }), 401, 'been used');
  advance(30_000);
  await refused(user.approve(request, { password: 'other', totp: user.code() }), 401, 'is wrong');
  const totp = user.code().replace(/^.../, '$& ');
  expect((await ok(user.approve(request, { password: PASSWORD, totp }))).status).toBe('APPROVED');
  expect(log.join('')).not.toContain('brûlée');
});

it('allows five failures an hour, however they are sent or interleaved', async () => {
  const { addUser, signIn, advance } = await startQuorum();
  const user = await addUser();
  const spent = user.code();
  await ok(user.confirm(spent));
  await refused(user.confirm(spent), 401, 'been used');
  await ok(signIn(user.id));

  const replies = await Promise.all(Array.from({ length: 6 }, () => user.confirm(spent)));
  expect(replies.map((it) => it.statusCode).sort()).toEqual([401, 401, 401, 401, 429, 429]);
  await refused(signIn(user.id), 429, 'Try again in 60 min');
  advance(HOUR);
  await ok(signIn(user.id));
});
