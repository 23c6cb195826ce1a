import { expect, it } from 'vitest';
import { fieldsOf } from '../../cli/app-options.js';
import { CARD, DETOKENIZE, NAMES, startWithTemplate, TOKENIZE } from './test-support/setup.js';

const HIDDEN = '****-****-****-****';
const failure = (reason) => ({ status: 'error', reason: expect.stringMatching(reason) });

it('answers each item of a batch in order, and logs counts but no value', async () => {
  const { app, manager, log, kid, tokenize, detokenize } = await startWithTemplate({
    pass_short_input: true,
  });
  const { token } = await tokenize();
  expect(token).toMatch(/^\d{4}(-\d{4}){3}$/);
  expect(await detokenize(token)).toEqual({ data: CARD, status: 'Succeed' });

  const items = [
    { data: CARD },
    { data: '4242-4242-4242-4241' },
    { data: null },
    { data: 4242424242424242 },
    { data: CARD, tokengroup: CARD },
    { data: CARD, tokentemplate: CARD },
  ];
  const reply = await app.post(
    TOKENIZE,
    items.map((item) => ({ ...NAMES, ...item })),
  );
  expect(reply.json()).toEqual([
    { token, status: 'Succeed' },
    failure(/Luhn/),
    { token: null, status: 'Succeed' },
    failure(/data: Must be a string/),
    failure(/No group/),
    failure(/no template/),
  ]);

  const { data } = (await manager.get('/logs?entity_type=template')).json();
  expect(data.slice(0, 3).map((it) => `${it.operation}: ${it.message}`)).toEqual([
    'refuse: 3 to tokenize with no usable template',
    `tokenize: 2 done and 1 refused, under key ${kid}`,
    `detokenize: 1 done and 0 refused, under key ${kid}`,
  ]);
  expect(JSON.stringify([data, log, reply.body])).not.toContain('4242-4242');
});

it('refuses a malformed body and too long a batch', async () => {
  const { app } = await startWithTemplate();
  expect((await app.post(DETOKENIZE, NAMES)).json().detail).toMatch(/tokentemplate and token/);
  expect((await app.post(TOKENIZE, Array(5001).fill(0))).json().detail).toMatch(/at most 5000/);
});

it('shows each application what its mask and its permission both allow', async () => {
  const { createApp, manager, tokenize, detokenize } = await startWithTemplate();
  const { token } = await tokenize();
  const rule = { priority: 1, container: '/keys/', permissions: ['key:decrypt'] };
  const cases = [
    [{ permissions: ['key:decrypt'] }, HIDDEN],
    [{ permissions: ['key:decrypt'], mask: { show_right: 4 } }, '****-****-****-4242'],
    [{ permissions: ['key:decrypt-masked'], mask: { reveal: true } }, HIDDEN],
    [{ permissions: ['key:decrypt-masked'], mask: { show_left: 6 } }, '4242-42**-****-****'],
    [{ rules: [{ ...rule, transform: 'mask' }], mask: { reveal: true } }, HIDDEN],
    [{ rules: [{ ...rule, transform: 'reveal' }], mask: { reveal: true } }, CARD],
  ];
  for (const [settings, shown] of cases) {
    const client = await createApp({ type: 'private', ...settings });
    expect((await detokenize(token, client)).data, JSON.stringify(settings)).toBe(shown);
  }

  const client = await createApp({ type: 'private', permissions: ['key:decrypt'] });
  const { id } = (await client.get('/applications/key')).json();
  await manager.put(
    `/applications/${id}`,
    fieldsOf({ mask: '{"show_right":2,"mask_character":"X"}' }),
  );
  expect((await detokenize(token, client)).data).toBe('XXXX-XXXX-XXXX-XX42');
});

it('masks under a key that may only decrypt masked', async () => {
  const key_ops = ['ENCRYPT', 'MASKDECRYPT', 'APPMANAGEABLE'];
  const { tokenize, detokenize } = await startWithTemplate({}, { key_ops });
  expect((await detokenize((await tokenize()).token)).data).toBe(HIDDEN);
});

it("refuses a whole batch to an application whose rule is for another group's keys", async () => {
  const { createApp, manage, group_id } = await startWithTemplate();
  await manage('/sys/v1/groups', { name: 'Other' });
  const rule = { priority: 1, container: `/keys/${group_id}/`, transform: 'mask' };
  const client = await createApp({
    type: 'private',
    rules: [{ ...rule, permissions: ['key:encrypt'] }],
  });
  const item = { ...NAMES, data: CARD };
  expect((await client.post(TOKENIZE, [item])).json()).toMatchObject([{ status: 'Succeed' }]);
  const mixed = [item, { ...item, tokengroup: 'Other' }];
  expect((await client.post(TOKENIZE, mixed)).statusCode).toBe(403);
  expect((await client.post(DETOKENIZE, { ...NAMES, token: CARD })).statusCode).toBe(403);
});

it('follows the state of its key', async () => {
  const { manage, manager, kid, tokenize, detokenize } = await startWithTemplate();
  const { token } = await tokenize();
  await manage(`/crypto/v1/keys/${kid}/revoke`, { code: 'Superseded' });
  expect(await tokenize()).toEqual(failure(/Deactivated/));
  expect((await detokenize(token)).data).toBe(CARD);
  await manager.patch(`/crypto/v1/keys/${kid}`, { enabled: false });
  expect(await detokenize(token)).toEqual(failure(/disabled/));
});
