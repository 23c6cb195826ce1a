import { expect, it } from 'vitest';
import { basic, ok, PASSWORD, refused, startQuorum } from '../test-support/quorum.js';

const statusesOf = async (replies) =>
  (await Promise.all(replies)).map((it) => it.statusCode).sort();

it('lets no stranger block an approver who is signed in, or is where they signed in before', async () => {
  const { addUser, setPolicy, ask, signIn, inject } = await startQuorum();
  const user = await addUser();
  await ok(setPolicy({ quorum: { n: 1, members: [user.member], require_password: true } }));
  const guessFrom = (remoteAddress: string) =>
    inject({
      method: 'POST',
      url: '/sys/v1/session/auth',
      headers: basic(user.id, 'a guess'),
      remoteAddress,
    });

  // More addresses buy no more guesses.
  const guesses = [1, 2, 3, 4, 5, 6].map((host) => guessFrom(`192.0.2.${host}`));
  expect(await statusesOf(guesses)).toEqual([401, 401, 401, 401, 401, 429]);
  await ok(signIn(user.id));

  await Promise.all([1, 2, 3, 4, 5].map(() => signIn(user.id, 'a guess')));
  await refused(signIn(user.id), 429, 'Too many failed');
  expect((await ok(user.approve(await ask(), { password: PASSWORD }))).status).toBe('APPROVED');
});

it('counts only failures, however many right passwords arrive at once', async () => {
  const { addUser, addApp, setPolicy, ask } = await startQuorum();
  const [user, app] = [await addUser(), await addApp()];
  const members = [user.member, app.member];
  await ok(setPolicy({ quorum: { n: 2, members, require_password: true } }));
  const requests = await Promise.all(Array.from({ length: 7 }, () => ask()));
  const approvals = requests.map((request) => user.approve(request, { password: PASSWORD }));
  expect(await statusesOf(approvals)).toEqual(Array(7).fill(200));
});

it.each(['/sys/v1/users/enrol', '/sys/v1/session/auth'])('limits the rate of %s', async (url) => {
  const { inject, advance } = await startQuorum({ rateLimit: 2 });
  const body = { enrolment_code: 'x', password: PASSWORD };
  const send = (remoteAddress = '192.0.2.1') =>
    inject({ method: 'POST', url, body, remoteAddress });
  expect(await statusesOf([send(), send(), send('192.0.2.2')])).toEqual([401, 401, 401]);
  expect(await send()).toMatchObject({ statusCode: 429, headers: { 'retry-after': '60' } });
  advance(60_000);
  expect((await send()).statusCode).toBe(401);
});
