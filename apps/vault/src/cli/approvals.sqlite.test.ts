import { afterAll, expect, it } from 'vitest';
import { buildCommand } from '../../test/support/command.js';
import {
  codeAt,
  KEYS,
  ok,
  PASSWORD,
  startQuorum,
} from '../encryption/approvals/test-support/quorum.js';
import { generateMasterKey, parseMasterKey } from '../platform/keyring/master-key.js';

const { run, remove } = await buildCommand();
afterAll(remove);

it('rotates a key by two approvals of three', { timeout: 90_000 }, async () => {
  const masterKey = generateMasterKey();
  const vault = await startQuorum({
    masterKey: parseMasterKey(masterKey, 'test'),
    time: Date.now(),
  });
  const { manager, addUser, addApp, setPolicy, client, signIn, kid } = vault;
  const operator = { CLOISTER_DATA_DIR: vault.storage.folder, CLOISTER_MASTER_KEY: masterKey };
  const approver = { CLOISTER_URL: await vault.server.listen({ host: '127.0.0.1', port: 0 }) };

  async function cloister(env, words: string, input = '') {
    const { stdin, exit } = run(words.split(' '), env);
    stdin.end(input);
    const { stdout, stderr, code } = await exit;
    expect([code, stderr]).toEqual([0, '']);
    return JSON.parse(stdout);
  }

  const { enrolment_code } = await ok(manager.post('/sys/v1/users', { name: 'First' }));
  const first = await cloister(approver, 'approvals enrol', `${enrolment_code}\r\n${PASSWORD}\r\n`);
  const code = () => codeAt(first.totp_uri, vault.now());
  const session = client((await ok(signIn(first.user_id))).access_token);
  await ok(session.post('/sys/v1/users/confirm_2fa', { totp: code() }));
  const [second, third] = [await addUser(), await addApp()];
  await ok(second.confirm());
  const members = [{ user: first.user_id }, second.member, third.member];
  await ok(setPolicy({ quorum: { n: 2, members, require_password: true, require_2fa: true } }));
  vault.advance(30_000);

  const { request_id } = await cloister(operator, 'keys rotate cards --request-approval Yearly');
  const approve = (who: string, input: string) =>
    cloister(approver, `approvals approve ${request_id} ${who}`, input);
  expect((await approve(`--user ${first.user_id}`, `${PASSWORD}\n${code()}\n`)).status).toBe(
    'PENDING',
  );
  expect(await ok(manager.get(KEYS))).toHaveLength(1);
  expect(await approve('--app', third.key)).toMatchObject({
    status: 'APPROVED',
    description: 'Yearly',
    requester: { operator: true },
    approvers: [{ user: first.user_id }, third.member],
  });
  expect(await cloister(operator, `approvals result ${request_id}`)).toMatchObject({
    name: 'cards',
    links: { replaced: kid },
  });
});
