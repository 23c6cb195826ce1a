import { expect, it } from 'vitest';
import { KEYS, ok, refused } from '../approvals/test-support/quorum.js';
import { startWithKey, toEncrypt } from '../ciphering/test-support/setup.js';

it('refuses a key that no value fits, and says what would help', async () => {
  const { manager } = await startWithKey();
  const create = (fpe: object) => manager.post(KEYS, { name: 'k', fpe });
  const ssn = { preset: 'ssn', options: { keep_last: 4 } };
  await refused(create(ssn), 400, 'set allow_small_domain');
  await refused(create({ preset: 'ein', options: { keep_last: 8 } }), 400, 'FF1 needs 100');
  await ok(create({ ...ssn, allow_small_domain: true }));
});

it('shows the shortest value that fits, and can allow shorter ones later, but not go back', async () => {
  const { manager, backend } = await startWithKey();
  const fpe = { preset: 'email', options: { keep_domain: true } };
  const { kid, shortest_value } = await ok(manager.post(KEYS, { name: 'k', fpe }));
  expect(shortest_value).toEqual({ length: 7, example: 'aaaaa@a' });
  const encrypt = (text: string) => backend.post(`${KEYS}/${kid}/encrypt`, toEncrypt(text));
  const patch = (changed: object) => manager.patch(`${KEYS}/${kid}`, { fpe: changed });
  await refused(encrypt('john@example.com'), 400, 'allow_small_domain');
  const token = await ok(encrypt('james@example.com'));

  await refused(patch({ preset: 'email', allow_small_domain: true }), 400, 'Cannot change');
  expect(await ok(patch({ allow_small_domain: true }))).toMatchObject({
    fpe: { ...fpe, allow_small_domain: true },
    shortest_value: { example: 'aa@a' },
  });
  await ok(patch({ ...fpe, allow_small_domain: true }));
  await ok(encrypt('john@example.com'));
  expect(await ok(encrypt('james@example.com'))).toEqual(token);
  await refused(patch(fpe), 400, 'Cannot change');
});
