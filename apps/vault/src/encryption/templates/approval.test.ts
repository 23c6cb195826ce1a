import { expect, it } from 'vitest';
import { ok, refused, startQuorum } from '../approvals/test-support/quorum.js';
import { CARD, DETOKENIZE, NAMES, TEMPLATE, TOKENIZE } from './test-support/setup.js';

it("waits for a quorum that guards its group, and then applies the requester's mask", async () => {
  const { manager, createApp, groupPath, guardBy, ask, resultOf } = await startQuorum();
  await ok(manager.patch(groupPath, { name: NAMES.tokengroup, key_name: 'cards' }));
  await ok(manager.post('/templates', TEMPLATE));
  const app = await createApp({
    type: 'private',
    permissions: ['key:encrypt', 'key:decrypt', 'approval:create'],
    mask: { show_right: 4 },
  });
  const { token } = await ok(app.post(TOKENIZE, { ...NAMES, data: CARD }));
  const [reviewer] = await guardBy(1, 1, { protect_crypto_operations: true });

  const cases = [
    [TOKENIZE, { data: CARD }, { token }],
    [DETOKENIZE, { token }, { data: '****-****-****-4242' }],
  ];
  for (const [operation, input, output] of cases) {
    const body = { ...NAMES, ...input };
    await refused(app.post(operation, [body]), 403, 'requires approval');
    const request = await ask({ operation, body }, app);
    expect(JSON.stringify([request, await ok(reviewer.approve(request))])).not.toContain(CARD);
    expect((await ok(resultOf(request, app))).body).toEqual({ ...output, status: 'Succeed' });
  }
});
