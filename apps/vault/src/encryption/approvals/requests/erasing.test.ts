import { expect, it } from 'vitest';
import { DAY } from '../../../platform/clock.js';
import { toDecrypt } from '../../ciphering/test-support/setup.js';
import { KEYS, ok, refused, REQUESTS, startQuorum } from '../test-support/quorum.js';

it.each([
  ['POST', '/destroy'],
  ['DELETE', ''],
])('erases what requests hold of a key, with %s%s', async (method, verb) => {
  const { manager, backend, guardBy, ask, resultOf, kid, groupId } = await startQuorum();
  const other = await ok(manager.post(KEYS, { name: 'o', group_id: groupId, key_ops: ['EXPORT'] }));
  const [approver] = await guardBy(1, 1, { protect_crypto_operations: true });
  async function run(call: object, requester = manager) {
    const request = await ask(call, requester);
    await ok(approver.approve(request));
    await ok(resultOf(request, requester));
    return request;
  }
  const decryption = { operation: `${KEYS}/${kid}/decrypt`, body: toDecrypt('123456789') };
  const exported = await run({ operation: `${KEYS}/export`, body: { name: 'cards' } });
  const unrelated = await run({ operation: `${KEYS}/export`, body: { kid: other.kid } });
  const [decrypted, waiting] = [await run(decryption, backend), await ask(decryption, backend)];

  const erasure = await ask({ method, operation: `${KEYS}/${kid}${verb}` });
  await ok(resultOf(exported));
  await ok(approver.approve(erasure));
  await refused(resultOf(exported), 404, 'erased');
  await refused(resultOf(decrypted, backend), 404, 'erased');
  expect((await ok(manager.get(`${REQUESTS}/${waiting.request_id}`))).status).toBe('FAILED');
  for (const kept of [unrelated, erasure]) await ok(resultOf(kept));
});

it.each([
  [10 * DAY, ['PENDING']],
  [undefined, ['PENDING', 'DENIED', 'APPROVED']],
])('with a retention of %s, counted from their closing, keeps %j', async (retentionMs, kept) => {
  const { manager, guardBy, ask, advance, approvals } = await startQuorum({ retentionMs });
  const [approver] = await guardBy(1, 1);

  const [approved, withdrawn] = [await ask(), await ask(), await ask()];
  advance(5 * DAY);
  await ok(approver.approve(approved));
  await ok(manager.delete(`${REQUESTS}/${withdrawn.request_id}`));
  async function statusesAfter(ms: number) {
    advance(ms);
    await approvals.sweep();
    return (await ok(manager.get(REQUESTS))).map(({ status }) => status);
  }
  expect(await statusesAfter(10 * DAY - 1)).toHaveLength(3);
  expect(await statusesAfter(1)).toEqual(kept);
});
