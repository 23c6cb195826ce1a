import { URI } from 'otpauth';
import { expect } from 'vitest';
import { startVault } from '../../../../test/support/harness.js';

export const REQUESTS = '/sys/v1/approval_requests';
export const KEYS = '/crypto/v1/keys';
export const PASSWORD = 'correct: crème brûlée';
export const ROTATION = { operation: `${KEYS}/rekey`, body: { name: 'cards' } };

export async function ok(pending) {
  const reply = await pending;
  expect(reply.statusCode, reply.body).toBeLessThan(300);
  return reply.body && reply.json();
}

export async function refused(pending, status: number, words: string) {
  const reply = await pending;
  expect([reply.statusCode, reply.json().detail]).toEqual([status, expect.stringContaining(words)]);
}

export const codeAt = (uri: string, timestamp: number) => URI.parse(uri).generate({ timestamp });

export const basic = (id: string, password: string) => ({
  authorization: `Basic ${Buffer.from(`${id}:${password}`).toString('base64')}`,
});

/** A vault with a key named `cards`, in a group that has no policy yet. */
export async function startQuorum(options?: Parameters<typeof startVault>[0]) {
  const vault = await startVault(options);
  const { manager, inject, client } = vault;
  const { group_id } = await ok(manager.post('/sys/v1/groups', { name: 'Payments' }));
  const key = await ok(
    manager.post(KEYS, {
      name: 'cards',
      obj_type: 'AES',
      key_size: 256,
      key_ops: ['ENCRYPT', 'DECRYPT', 'EXPORT'],
      group_id,
      fpe: { format: { char_set: [['0', '9']], min_length: 9, max_length: 9 } },
    }),
  );
  const groupPath = `/sys/v1/groups/${group_id}`;

  const signIn = (id: string, password = PASSWORD) =>
    inject({ method: 'POST', url: '/sys/v1/session/auth', headers: basic(id, password) });
  const enrol = (enrolment_code: string, password = PASSWORD) =>
    inject({ method: 'POST', url: '/sys/v1/users/enrol', body: { enrolment_code, password } });

  const reviewer = (api, id: string, member: object) => ({
    ...api,
    id,
    member,
    approve: ({ request_id }, proof = {}) => api.post(`${REQUESTS}/${request_id}/approve`, proof),
  });

  async function addApp() {
    const request = { name: 'Reviewer', type: 'private', permissions: ['approval:review'] };
    const { id, key, keys } = await ok(manager.post('/applications', request));
    return { ...reviewer(client(key), id, { app: id }), keyId: keys[0].id };
  }

  async function addUser() {
    const { user_id, enrolment_code } = await ok(manager.post('/sys/v1/users', { name: 'Zoë' }));
    const { totp_uri } = await ok(enrol(enrolment_code));
    const api = client((await ok(signIn(user_id))).access_token);
    const code = () => codeAt(totp_uri, vault.now());
    const confirm = (totp = code()) => api.post('/sys/v1/users/confirm_2fa', { totp });
    return { ...reviewer(api, user_id, { user: user_id }), code, confirm };
  }

  const setPolicy = (approval_policy: object) => manager.patch(groupPath, { approval_policy });

  return {
    ...vault,
    kid: key.kid,
    groupId: group_id,
    groupPath,
    signIn,
    enrol,
    addApp,
    addUser,
    setPolicy,
    /** Makes the policy `n` of `count` new applications, and gives them. */
    async guardBy(n: number, count: number, more = {}) {
      const apps = await Promise.all(Array.from({ length: count }, addApp));
      await ok(setPolicy({ quorum: { n, members: apps.map((app) => app.member) }, ...more }));
      return apps;
    },
    ask: (submission: object = ROTATION, requester = manager) =>
      ok(requester.post(REQUESTS, submission)),
    resultOf: ({ request_id }, requester = manager) =>
      requester.post(`${REQUESTS}/${request_id}/result`, {}),
  };
}
