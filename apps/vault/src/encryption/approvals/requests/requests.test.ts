import { expect, it } from 'vitest';
import { LOOPBACK, startDestination } from '../../../../test/support/destination.js';
import { openVault } from '../../../../test/support/harness.js';
import { HOUR } from '../../../platform/clock.js';
import { KEYS, ok, refused, REQUESTS, ROTATION, startQuorum } from '../test-support/quorum.js';

const statusOf = async (reply) => (await ok(reply)).status;

it('guards every change of a key and of its policy, and changes nothing by asking', async () => {
  const { manager, guardBy, ask, kid, groupPath } = await startQuorum();
  await refused(manager.post(REQUESTS, ROTATION), 400, 'Call it directly');
  await guardBy(1, 1);
  const other = await ok(manager.post('/sys/v1/groups', { name: 'Open' }));
  const keys = await ok(manager.get(KEYS));

  for (const [kind, method, operation, body] of [
    ['rotate', 'post', `${KEYS}/rekey`, { name: 'cards' }],
    ['revoke', 'post', `${KEYS}/${kid}/revoke`, { code: 'KeyCompromise' }],
    ['destroy', 'post', `${KEYS}/${kid}/destroy`, {}],
    ['delete', 'delete', `${KEYS}/${kid}`, undefined],
    ['export', 'post', `${KEYS}/export`, { kid }],
    ['move', 'patch', `${KEYS}/${kid}`, { group_id: other.group_id }],
    ['update', 'patch', `${KEYS}/${kid}`, { enabled: false }],
    ['policy', 'patch', groupPath, { approval_policy: null }],
  ]) {
    await refused(manager[method](operation, body), 403, 'requires approval');
    expect(await ask({ method, operation, body })).toMatchObject({ changes: [{ kind }] });
  }
  expect(await ok(manager.get(KEYS))).toEqual(keys);
  await refused(manager.post(REQUESTS, { operation: '/tokens' }), 400, 'No operation');
  await refused(manager.post(REQUESTS, { ...ROTATION, body: { nam: 1 } }), 400, 'body.nam');
});

it('runs at the quorum, counts no one twice, and tells the log and the webhook', async () => {
  const { manager, guardBy, ask, resultOf, kid } = await startQuorum({ outbound: LOOPBACK });
  const events = ['approval_request.created', 'approval_request.approved'];
  const hook = await ok(manager.post('/webhooks', { url: (await startDestination()).url, events }));
  const [a, b, c] = await guardBy(2, 3);
  const request = await ask({ ...ROTATION, description: 'Words of the requester' });
  expect(request).toMatchObject({ subjects: [{ sobject: kid }], expiry: '20280131T000000Z' });

  await ok(a.approve(request));
  expect(await ok(a.approve(request))).toMatchObject({ status: 'PENDING', approvers: [a.member] });
  await refused(resultOf(request), 409, 'PENDING');
  expect(await statusOf(c.approve(request))).toBe('APPROVED');
  await refused(b.approve(request), 409, 'already APPROVED');
  expect(await ok(resultOf(request))).toMatchObject({
    body: { name: 'cards', links: { replaced: kid } },
  });

  const { data } = await ok(manager.get(`/logs?entity_id=${request.request_id}`));
  expect(data.find((it) => it.operation === 'run').message).toBe(
    `For rotate. Approved by app ${a.id}, app ${c.id}`,
  );
  const sent = (await ok(manager.get(`/webhooks/${hook.id}/deliveries`))).data;
  expect(sent.map(({ event }) => event.type).reverse()).toEqual(events);
  expect(JSON.stringify([sent, data])).not.toContain('Words');
});

it('runs once when the last approvals reach two vaults together', async () => {
  const { manager, guardBy, ask, storage, database, client } = await startQuorum();
  // SQLite's writer waits on the event loop, so two vaults in one process need PostgreSQL.
  const second = database.engine === 'postgres' ? (await openVault(storage)).client : client;
  const apps = await guardBy(1, 4);
  const path = `${REQUESTS}/${(await ask()).request_id}/approve`;

  const replies = await Promise.all(
    apps.map(({ key }, i) => (i % 2 ? second : client)(key).post(path, {})),
  );
  expect(replies.map((it) => it.statusCode).sort()).toEqual([200, 409, 409, 409]);
  expect(await ok(manager.get(KEYS))).toHaveLength(2);
});

it('needs both policies for a move', async () => {
  const { manager, guardBy, addApp, ask, kid } = await startQuorum();
  const [[a], b] = [await guardBy(1, 1), await addApp()];
  const approval_policy = { quorum: { n: 1, members: [b.member] } };
  const { group_id } = await ok(manager.post('/sys/v1/groups', { name: 'Other', approval_policy }));
  const request = await ask({ method: 'PATCH', operation: `${KEYS}/${kid}`, body: { group_id } });

  expect(await statusOf(b.approve(request))).toBe('PENDING');
  expect(await statusOf(a.approve(request))).toBe('APPROVED');
});

it.each(['key', 'policy'])('fails a request whose %s has changed, and undoes it', async (what) => {
  const { manager, guardBy, ask, resultOf, kid, groupPath } = await startQuorum();
  const [a, b] = await guardBy(1, 2);
  const stale = await ask();
  const change = {
    key: { operation: `${KEYS}/${kid}`, body: { description: 'Changed' } },
    policy: {
      operation: groupPath,
      body: { approval_policy: { quorum: { n: 1, members: [b.member] } } },
    },
  }[what];
  await ok(b.approve(await ask({ method: 'PATCH', ...change })));

  expect(await ok(a.approve(stale))).toMatchObject({ status: 'FAILED', approvers: [a.member] });
  expect(await ok(resultOf(stale))).toMatchObject({
    status: 409,
    body: { detail: expect.stringContaining('has changed') },
  });
  expect(await ok(manager.get(KEYS))).toMatchObject([{ kid, name: 'cards' }]);
  expect(await ok(manager.get(`${REQUESTS}?status=FAILED`))).toMatchObject([
    { request_id: stale.request_id },
  ]);
});

it("runs with the requester's permissions as they are then", async () => {
  const { manager, createApp, guardBy, ask } = await startQuorum();
  const [a] = await guardBy(1, 1);
  const requester = await createApp({
    type: 'management',
    permissions: ['approval:create', 'key:update'],
  });
  const [first, second] = [await ask(ROTATION, requester), await ask(ROTATION, requester)];
  const path = `/applications/${first.requester.app}`;

  await ok(manager.put(path, { permissions: ['approval:create'] }));
  await refused(requester.post(REQUESTS, ROTATION), 403, 'key:update');
  expect((await ok(a.approve(first))).failure_reason).toContain('key:update');
  await ok(manager.delete(path));
  expect((await ok(a.approve(second))).failure_reason).toContain('no longer works');
});

it('drops the approval of a key that has since been revoked', async () => {
  const { manager, guardBy, ask } = await startQuorum();
  const [a, b] = await guardBy(2, 3);
  const request = await ask();
  await ok(a.approve(request));
  await ok(manager.delete(`/applications/${a.id}/keys/${a.keyId}`));
  expect(await ok(b.approve(request))).toMatchObject({ status: 'PENDING', approvers: [b.member] });
});

it('gives an export to the key that asked, and erases it after a day', async () => {
  const { manager, client, guardBy, ask, resultOf, kid, advance, approvals } = await startQuorum();
  const [a] = await guardBy(1, 1);
  const request = await ask({ operation: `${KEYS}/export`, body: { kid } });
  const approved = await a.approve(request);
  const { value } = (await ok(resultOf(request))).body;
  expect(Buffer.from(value, 'base64')).toHaveLength(32);
  expect(approved.body + (await manager.get(REQUESTS)).body).not.toContain(value);

  const sibling = await ok(manager.post(`/applications/${request.requester.app}/keys`, {}));
  await refused(resultOf(request, client(sibling.key)), 403, 'Only the key');
  advance(24 * HOUR);
  await refused(resultOf(request), 404, 'erased');
  await approvals.sweep();
  // With the clock turned back, only the sweep can be why it is gone.
  advance(-HOUR);
  await refused(resultOf(request), 404, 'erased');
});

it('keeps denied, withdrawn and expired requests listable, for those they concern', async () => {
  const { manager, guardBy, addApp, ask, advance, approvals, kid } = await startQuorum();
  const [[a], outsider] = [await guardBy(1, 1, { approval_request_expiry: 3600 }), await addApp()];
  const [denied, withdrawn, expired] = [await ask(), await ask(), await ask()];
  const path = `${REQUESTS}/${denied.request_id}`;
  await refused(outsider.get(path), 404, 'that you may see');
  await refused(outsider.post(`${path}/deny`, {}), 403, 'Only a member');
  await ok(a.post(`${path}/deny`, { reason: 'Not today' }));
  await ok(manager.delete(`${REQUESTS}/${withdrawn.request_id}`));
  await refused(a.approve(denied), 409, 'already DENIED');
  advance(HOUR);
  await refused(a.approve(expired), 409, 'already EXPIRED');
  await Promise.all([approvals.sweep(), approvals.sweep()]);

  expect(await ok(a.get(`${REQUESTS}?subject=${kid}&reviewer=${a.id}`))).toMatchObject([
    { status: 'EXPIRED' },
    { status: 'DENIED', denier: withdrawn.requester },
    { status: 'DENIED', denier: a.member, denial_reason: 'Not today' },
  ]);
  expect(await ok(a.get(`${REQUESTS}?limit=1&start=${expired.request_id}`))).toMatchObject([
    { request_id: withdrawn.request_id },
  ]);
  expect(await ok(outsider.get(REQUESTS))).toEqual([]);
  const { data } = await ok(manager.get(`/logs?entity_id=${expired.request_id}`));
  expect(data.filter((it) => it.operation === 'expire')).toHaveLength(1);
});

it('guards each encryption if told to, and hides its value from reviewers', async () => {
  const { backend, guardBy, ask, resultOf, kid, groupPath } = await startQuorum();
  const plain = Buffer.from('123456789').toString('base64');
  const call = { operation: `${KEYS}/${kid}/encrypt`, body: { alg: 'AES', mode: 'FPE', plain } };
  const [a] = await guardBy(1, 1);
  const direct = await ok(backend.post(call.operation, call.body));
  const approval_policy = {
    quorum: { n: 1, members: [a.member] },
    protect_crypto_operations: true,
  };
  await ok(
    a.approve(await ask({ method: 'PATCH', operation: groupPath, body: { approval_policy } })),
  );

  await refused(backend.post(call.operation, call.body), 403, 'requires approval');
  const request = await ask(call, backend);
  expect((await ok(a.approve(request))).body).toEqual({ ...call.body, plain: '[hidden]' });
  expect(await ok(resultOf(request, backend))).toEqual({ status: 200, body: direct });
});
