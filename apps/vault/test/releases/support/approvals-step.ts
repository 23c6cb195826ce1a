import {
  basic,
  KEYS,
  PASSWORD,
  REQUESTS,
} from '../../../src/encryption/approvals/test-support/quorum.js';
import type { Script } from './script.js';

/** A user, a policy, a request that has run and one that lacks an approval. */
export async function approvals({ as, manager }: Script): Promise<void> {
  const { user_id, enrolment_code } = await manager.write('POST /sys/v1/users', { name: 'Zoë' });
  await manager.write('POST /sys/v1/users/enrol', { enrolment_code, password: PASSWORD });
  const person = manager.with(basic(user_id, PASSWORD));
  const user = as((await person.write('POST /sys/v1/session/auth')).access_token);
  const reviewer = { name: 'Reviewer', type: 'private', permissions: ['approval:review'] };
  const app = await manager.write('POST /applications', reviewer);

  const quorum = { n: 2, members: [{ user: user_id }, { app: app.id }], require_password: true };
  const group = { name: 'Guarded', approval_policy: { quorum } };
  const { group_id } = await manager.write('POST /sys/v1/groups', group);
  const key = { name: 'guarded', obj_type: 'AES', key_size: 256, group_id };
  const { kid } = await manager.write(`POST ${KEYS}`, key);

  async function describeAs(description: string) {
    const call = { method: 'PATCH', operation: `${KEYS}/${kid}`, body: { description } };
    const path = `${REQUESTS}/${(await manager.write(`POST ${REQUESTS}`, call)).request_id}`;
    await user.write(`POST ${path}/approve`, { password: PASSWORD });
    return path;
  }
  const done = await describeAs('Approved');
  await as(app.key).write(`POST ${done}/approve`, {});
  const pending = await describeAs('Pending');

  manager.reads(`GET /sys/v1/users/${user_id}`, { name: 'Zoë' });
  manager.reads(`POST ${done}/result`, { body: { description: 'Approved' } });
  manager.reads(`GET ${pending}`, { status: 'PENDING', approvers: [{ user: user_id }] });
}
