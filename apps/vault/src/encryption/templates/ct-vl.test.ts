import { expect, it } from 'vitest';
import { ok, refused } from '../approvals/test-support/quorum.js';
import { CARD, startWithTemplate, TEMPLATE } from './test-support/setup.js';

it('warns of letters that stay in the clear, or refuses them, with the same tokens', async () => {
  const settings = { format: 'FF1', char_set: 'alphanumeric' };
  const { manager, manage, template, tokenize, detokenize } = await startWithTemplate(settings);
  const names = ['Иван Петров 1985', 'José Silva', '山田 1985'];
  const replies = await Promise.all(names.map((name) => tokenize(name)));
  for (const reply of replies)
    expect(reply.warnings).toEqual([expect.stringContaining('in the clear')]);
  const plain = await tokenize("Ann O'Neil-1985");
  expect(Object.keys(plain)).toEqual(['token', 'status']);

  await ok(manager.delete(`/templates/${template.id}`));
  await manage('/templates', { ...TEMPLATE, ...settings, refuse_clear_letters: true });
  for (const name of names) expect((await tokenize(name)).reason).toContain('in the clear');
  expect(await tokenize("Ann O'Neil-1985")).toEqual(plain);
  expect(await detokenize(replies[0].token)).toEqual({ data: names[0], status: 'Succeed' });
});

it('shows all under a mask of 999999, to an application that may see all', async () => {
  const { createApp, tokenize, detokenize } = await startWithTemplate();
  const { token } = await tokenize();
  for (const [permission, mask, shown] of [
    ['key:decrypt', { show_left: 999_999, show_right: 999_999 }, CARD],
    ['key:decrypt', { show_right: 999_999 }, CARD],
    ['key:decrypt-masked', { show_left: 999_999 }, '****-****-****-****'],
  ]) {
    const app = await createApp({ type: 'private', permissions: [permission], mask });
    expect((await detokenize(token, app)).data).toBe(shown);
  }
});

it.each(['FPE', 'FPE-luhn'])('advises FF1 in place of %s', async (format) => {
  const { manager } = await startWithTemplate();
  await refused(manager.post('/templates', { ...TEMPLATE, format }), 400, 'means FF3');
});
