import { expect, it } from 'vitest';
import { KEYS, ok, refused } from '../approvals/test-support/quorum.js';
import { startWithTemplate, TEMPLATE } from './test-support/setup.js';

it("keeps a deleted template's settings in the audit log", async () => {
  const settings = { keep_right: 4, prefix: 'T' };
  const { manager, template } = await startWithTemplate(settings);
  await ok(manager.delete(`/templates/${template.id}`));
  const [{ message }] = (await ok(manager.get(`/logs?entity_id=${template.id}`))).data;
  const logged = JSON.parse(message.slice(message.indexOf('{')));
  expect(logged).toMatchObject({ name: TEMPLATE.name, format: TEMPLATE.format, ...settings });
});

it('does not restore a template whose key is gone', async () => {
  const { manager, manage, template, kid, group_id } = await startWithTemplate();
  await ok(manager.delete(`/templates/${template.id}`));
  await manage(`${KEYS}/${kid}/destroy`, {});
  await refused(manager.post('/templates', TEMPLATE), 409, kid);
  await ok(manager.delete(`${KEYS}/${kid}`));
  await manage(KEYS, { name: 'shop', group_id });
  await refused(manager.post('/templates', TEMPLATE), 409, kid);
});

it('restores a template with small domains allowed, and never without again', async () => {
  const { manager, manage, template, tokenize } = await startWithTemplate({ format: 'FF1' });
  expect(template.shortest_value).toEqual({ length: 6, example: '000000' });
  const before = await tokenize();
  const request = { ...TEMPLATE, format: 'FF1' };
  await ok(manager.delete(`/templates/${template.id}`));
  await manage('/templates', { ...request, allow_small_domain: true });
  expect([await tokenize(), (await tokenize('123')).status]).toEqual([before, 'Succeed']);
  await ok(manager.delete(`/templates/${template.id}`));
  await refused(manager.post('/templates', request), 409, 'other settings');
});
