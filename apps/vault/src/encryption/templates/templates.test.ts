import { expect, it } from 'vitest';
import { CARD, startWithTemplate, TEMPLATE } from './test-support/setup.js';

it('creates, reads, lists and deletes a template, and audits each step', async () => {
  const { manager, manage, template, kid, group_id, tokenize } = await startWithTemplate();
  const path = `/templates/${template.id}`;
  expect(template).toMatchObject({ kid, group_id, char_set: 'digits', irreversible: false });
  expect((await manager.get(path)).json()).toEqual(template);
  expect((await manager.get('/templates?group=Shop')).json().data).toEqual([template]);
  await manage('/sys/v1/groups', { name: 'Other' });
  expect((await manager.get('/templates?group=Other')).json().data).toEqual([]);
  expect((await manager.post('/templates', TEMPLATE)).statusCode).toBe(409);

  expect((await manager.delete(path)).statusCode).toBe(204);
  expect((await manager.get(path)).statusCode).toBe(404);
  expect((await manager.get('/templates')).json().data).toEqual([]);
  expect((await tokenize()).reason).toMatch(/no template of this name/);
  const { data } = (await manager.get(`/logs?entity_id=${template.id}`)).json();
  expect(data.map((it) => it.operation)).toEqual(['delete', 'read', 'read', 'create']);
});

it('names the field that makes a template unusable', async () => {
  const { manager, manage } = await startWithTemplate();
  await manage('/sys/v1/groups', { name: 'Keyless' });
  await manage('/sys/v1/groups', { name: 'Borrower', key_name: 'shop' });
  const date = { format: 'MMDDYY', start_year: 1950, end_year: 2049, allow_small_domain: true };
  const cases = [
    ['format', { format: 'FF3' }],
    ['char_set', { char_set: 'alphanumeric' }],
    ['char_set', { format: 'FF1', char_set: [['9', '0']] }],
    ['prefix', { prefix: '99' }],
    ['start_year', { start_year: 1950 }],
    ['keep_left', { ...date, keep_left: 2 }],
    ['end_year', { ...date, end_year: 2050 }],
    ['end_year', { ...date, end_year: 1949 }],
    ['end_year', { ...date, allow_small_domain: false }],
    ['end_year', { ...date, format: 'MMYY', end_year: 1957 }],
    ['group', { group: 'Keyless' }],
    ['group', { group: 'Borrower' }],
  ];
  for (const [field, settings] of cases) {
    const reply = await manager.post('/templates', { ...TEMPLATE, name: 'New', ...settings });
    expect([reply.statusCode, ...Object.keys(reply.json().errors)]).toEqual([400, field]);
  }
});

it('keeps a template irreversible, whatever is created after it', async () => {
  const { manager, manage, template, tokenize, detokenize } = await startWithTemplate({
    irreversible: true,
  });
  const { token } = await tokenize();
  const refusal = { status: 'error', reason: 'This template is irreversible.' };
  expect(await detokenize(token)).toEqual(refusal);

  await manager.delete(`/templates/${template.id}`);
  expect((await manager.post('/templates', TEMPLATE)).statusCode).toBe(409);
  expect(await manage('/templates', { ...TEMPLATE, irreversible: true })).toEqual(template);
  expect((await tokenize()).token).toBe(token);
  expect(await detokenize(token)).toEqual(refusal);
});

it('stays with its key through a rotation, even if it is deleted and restored', async () => {
  const { manager, manage, template, tokenize, detokenize } = await startWithTemplate();
  const { token } = await tokenize();
  const next = await manage('/crypto/v1/keys/rekey', { name: 'shop' });
  expect((await tokenize()).token).toBe(token);

  await manager.delete(`/templates/${template.id}`);
  await manage('/templates', TEMPLATE);
  expect((await detokenize(token)).data).toBe(CARD);

  expect((await manage('/templates', { ...TEMPLATE, name: 'New' })).kid).toBe(next.kid);
  const renewed = await tokenize(CARD, { tokentemplate: 'New' });
  expect(renewed.status).toBe('Succeed');
  expect(renewed.token).not.toBe(token);
});

it('keeps its key and its group from being removed', async () => {
  const { manager, manage, template, kid, group_id } = await startWithTemplate();
  const other = await manage('/sys/v1/groups', { name: 'Other' });
  const key = `/crypto/v1/keys/${kid}`;
  expect((await manager.patch(key, { group_id: other.group_id })).statusCode).toBe(200);
  const remove = async () => [
    (await manager.delete(`/sys/v1/groups/${group_id}`)).statusCode,
    (await manager.delete(key)).statusCode,
  ];
  expect(await remove()).toEqual([409, 409]);
  await manager.delete(`/templates/${template.id}`);
  expect(await remove()).toEqual([204, 204]);
});

it('refuses a template that was changed in the database', async () => {
  const { database, template, tokenize } = await startWithTemplate({ irreversible: true });
  const row = await database.reader.selectFrom('templates').selectAll().executeTakeFirstOrThrow();
  const settings = row.settings.replace('"irreversible":true', '"irreversible":false');
  await database.write((tx) =>
    tx.updateTable('templates').set({ settings }).where('id', '=', template.id).execute(),
  );
  expect(await tokenize()).toMatchObject({
    status: 500,
    detail: expect.stringContaining('integrity'),
  });
});
