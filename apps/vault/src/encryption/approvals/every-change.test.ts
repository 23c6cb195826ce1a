import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { expect, it, onTestFinished } from 'vitest';
import { openVault } from '../../../test/support/harness.js';
import { VALUE } from '../customer-keys/test-support/keys.js';
import { KEYS, ok, refused, REQUESTS, startQuorum } from './test-support/quorum.js';

const GROUPS = '/sys/v1/groups';

/** The routes that take a body or delete, and yet change no group that exists, key or template. */
const CHANGE_NOTHING = [
  ...['encrypt', 'decrypt'].flatMap((use) => [
    `POST /crypto/v1/${use}`,
    `POST ${KEYS}/:kid/${use}`,
    `POST ${KEYS}/batch/${use}`,
  ]),
  'POST /batch/v1',
  'POST /vts/rest/v2.0/tokenize',
  'POST /vts/rest/v2.0/detokenize',
  `POST ${KEYS}/info`,
  // A new group has no quorum to ask.
  `POST ${GROUPS}`,
  // These are the quorum's own means.
  'POST /sys/v1/session/auth',
  'POST /sys/v1/users',
  'POST /sys/v1/users/enrol',
  'POST /sys/v1/users/confirm_2fa',
  'DELETE /sys/v1/users/:id',
  `POST ${REQUESTS}`,
  `DELETE ${REQUESTS}/:id`,
  ...['approve', 'deny', 'result'].map((verb) => `POST ${REQUESTS}/:id/${verb}`),
];

/** For each other route, the id in its path and a body. In this order, each works after the last. */
const changesOf = ({ kid, waiting, groupId, emptyGroup, template }) => ({
  [`POST ${KEYS}`]: ['', { name: 'a', group_id: groupId, rotation_policy: { interval_days: 1 } }],
  [`PUT ${KEYS}`]: ['', { name: 'b', group_id: groupId, value: VALUE }],
  [`PATCH ${KEYS}/:kid`]: [kid, { description: 'Changed' }],
  [`POST ${KEYS}/export`]: ['', { kid }],
  [`POST ${KEYS}/rekey`]: ['', { kid }],
  [`POST ${KEYS}/:kid/activate`]: [waiting, {}],
  [`POST ${KEYS}/:kid/revoke`]: [waiting, { code: 'Superseded' }],
  [`POST ${KEYS}/:kid/destroy`]: [waiting, {}],
  [`DELETE ${KEYS}/:kid`]: [waiting],
  'POST /templates': ['', { group: 'Payments', name: 'New', format: 'FF1' }],
  'DELETE /templates/:id': [template],
  [`PATCH ${GROUPS}/:group_id`]: [groupId, { description: 'Changed' }],
  [`DELETE ${GROUPS}/:group_id`]: [emptyGroup],
});

it('knows every route of the domain that is not a read, so that a new one must be tried here', async () => {
  const routes: string[] = [];
  function noteRoute({ method, url }) {
    // Fastify calls this from within the file that adds the route.
    const callers = new Error().stack.split('\n').filter((line) => !line.includes('.test.ts'));
    if (!callers.some((line) => /src[\\/]encryption[\\/]/.test(line))) return;
    const writes = [method].flat().filter((it) => it !== 'GET' && it !== 'HEAD');
    routes.push(...writes.map((it) => `${it} ${url}`));
  }
  // Some routes are added before the vault hands out its server.
  const watch = ({ fastify }) => fastify.addHook('onRoute', noteRoute);
  subscribe('fastify.initialization', watch);
  onTestFinished(() => void unsubscribe('fastify.initialization', watch));
  await (await openVault()).server.ready();
  expect(routes.sort()).toEqual([...CHANGE_NOTHING, ...Object.keys(changesOf({}))].sort());
});

it('runs no change of a group, its keys or its templates until the quorum has approved', async () => {
  const { manager, kid, groupId, groupPath, guardBy, ask, resultOf } = await startQuorum();
  await ok(manager.patch(groupPath, { key_name: 'cards' }));
  const waiting = await ok(
    manager.post(KEYS, { name: 'w', group_id: groupId, state: 'PreActive' }),
  );
  const template = await ok(
    manager.post('/templates', { group: 'Payments', name: 'Old', format: 'FF1' }),
  );
  const [approver] = await guardBy(1, 1);
  const approval_policy = { quorum: { n: 1, members: [approver.member] } };
  const empty = await ok(manager.post(GROUPS, { name: 'Empty', approval_policy }));
  const everything = () =>
    Promise.all(
      [`${KEYS}?show_destroyed=true`, GROUPS, '/templates'].map((it) => ok(manager.get(it))),
    );

  const ids = { kid, groupId, waiting: waiting.kid, emptyGroup: empty.group_id };
  for (const [route, [id, body]] of Object.entries(changesOf({ ...ids, template: template.id }))) {
    const [method, pattern] = route.split(' ');
    const operation = pattern.replace(/:\w+/, id);
    const before = await everything();
    await refused(manager[method.toLowerCase()](operation, body), 403, 'requires approval');
    const request = await ask({ method, operation, body });
    expect(await everything(), route).toEqual(before);

    await ok(approver.approve(request));
    expect((await ok(resultOf(request))).status, route).toBeLessThan(300);
    if (!route.endsWith('export')) expect(await everything(), route).not.toEqual(before);
  }
});

it('guards a template by the group that its key has moved to', async () => {
  const { manager, groupId, guardBy } = await startQuorum();
  const { group_id } = await ok(manager.post(GROUPS, { name: 'Open', key_name: 'k' }));
  const { kid } = await ok(manager.post(KEYS, { name: 'k', group_id }));
  const { id } = await ok(manager.post('/templates', { group: 'Open', name: 'T', format: 'FF1' }));
  await ok(manager.patch(`${KEYS}/${kid}`, { group_id: groupId }));
  await guardBy(1, 1);
  await refused(manager.delete(`/templates/${id}`), 403, 'requires approval');
});
