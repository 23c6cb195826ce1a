import { expect, it } from 'vitest';
import { OPERATOR } from '../../access/callers/operator.js';
import { createGuard } from '../approvals/policy/guard.js';
import { ok, refused, startQuorum } from '../approvals/test-support/quorum.js';
import { cryptoAction } from './key-use.js';
import { decode, toDecrypt, toEncrypt } from './test-support/setup.js';

const VALUE = '123456789';
const NEEDS_APPROVAL = 'requires approval';

it('uses a guarded key only in an approved request', async () => {
  const { backend, kid, guardBy, ask, resultOf, count } = await startQuorum();
  const operation = `/crypto/v1/keys/${kid}/encrypt`;
  const body = toEncrypt(VALUE);
  const token = decode((await ok(backend.post(operation, body))).cipher);
  const [reviewer] = await guardBy(1, 1, { protect_crypto_operations: true });

  await refused(backend.post(operation, body), 403, NEEDS_APPROVAL);
  const id = "{{ data | fpe_encrypt: 'cards' }}";
  await refused(backend.post('/tokens', { type: 'token', data: VALUE, id }), 403, NEEDS_APPROVAL);
  expect(await count('tokens')).toBe(0);
  const items = [{ kid, request: toDecrypt(token) }];
  expect(await ok(backend.post('/crypto/v1/keys/batch/decrypt', items))).toEqual([
    { status: 403, error: expect.stringContaining(NEEDS_APPROVAL) },
  ]);
  const nested = await ok(
    backend.post('/batch/v1', { SingleItem: { method: 'POST', operation, body } }),
  );
  expect(nested.SingleItem.Result.body.detail).toContain(NEEDS_APPROVAL);

  const decryption = { key: { name: 'cards' }, ...toDecrypt(token) };
  const request = await ask({ operation: '/crypto/v1/decrypt', body: decryption }, backend);
  await ok(reviewer.approve(request));
  const result = await ok(resultOf(request, backend));
  expect(result).toEqual({ status: 200, body: { kid, plain: body.plain } });
});

it("refuses a key whose group's row is missing, and its policy with it", async () => {
  const guard = createGuard({ find: () => Promise.resolve(undefined) });
  const action = cryptoAction({ kid: 'key', groupId: 'removed' });
  await expect(guard(undefined, OPERATOR, action)).rejects.toMatchObject({ code: 'corrupt' });
});
