import { expect, it } from 'vitest';
import { GROUPS, KEYS } from './operations.js';
import { expectRefusal, openKeyVault, VALUE } from './test-support/keys.js';

it('generates, imports and exports keys, and shows material nowhere else', async () => {
  const { create, manager, history, log, database, count } = await openKeyVault();
  const settings = { fpe: { preset: 'ssn' }, custom_metadata: { team: 'Zoë\0' } };
  const generated = await create({ name: ' Cle\u0301 ', key_size: 192, ...settings });
  expect(generated.info).toEqual({
    ...settings,
    kid: generated.kid,
    name: 'Clé',
    obj_type: 'AES',
    key_size: 192,
    key_ops: ['ENCRYPT', 'DECRYPT'],
    origin: 'Generated',
    creator: { app: expect.any(String) },
    created_at: '20280101T000000Z',
    activation_date: '20280101T000000Z',
    state: 'Active',
    enabled: true,
    disable_on_deactivation: false,
  });
  expect((await manager.post(`${KEYS}/info`, { name: 'Clé' })).json()).toEqual(generated.info);
  expectRefusal(await manager.post(`${KEYS}/export`, { name: 'Clé' }), 400, 'lacks EXPORT');

  const imported = await create({ value: VALUE, key_ops: ['EXPORT'] });
  expect(imported.info).toMatchObject({ key_size: 128, origin: 'External' });
  const once = { 'idempotency-key': 'a' };
  const exported = await manager.post(`${KEYS}/export`, { kid: imported.kid }, once);
  expect(exported.json()).toEqual({ ...imported.info, value: VALUE });
  expect(await count('idempotency_records')).toBe(0);

  expect((await imported.patch({ key_ops: [] })).statusCode).toBe(200);
  expectRefusal(await imported.patch({ key_ops: ['EXPORT'] }), 400, 'never added');
  expectRefusal(await manager.post(`${KEYS}/export`, { name: 'k' }), 400, 'lacks EXPORT');
  expect(await history(imported.kid)).toEqual(
    ['import', 'export', 'update'].map((it) => `management ${it}`),
  );

  const rows = await database.reader.selectFrom('crypto_keys').select('ciphertext').execute();
  const shown = [(await manager.get(KEYS)).body, (await manager.get('/logs')).body, ...log];
  const stored = rows.map((row) => Buffer.from(row.ciphertext).toString());
  expect([...shown, ...stored, JSON.stringify(imported.info)].join()).not.toContain(VALUE);
});

it('names what is wrong with a request, and stores nothing', async () => {
  const { create, manager, count } = await openKeyVault();
  const key = await create({ name: 'taken', fpe: { preset: 'ssn' } });
  const refused = {
    'key_size:': { key_size: 64 },
    'obj_type:': { obj_type: 'RSA' },
    'name:': { name: 'a\0b' },
    'value: This field is not supported': { value: VALUE },
    'fpe.preset:': { fpe: { preset: 'nothing' } },
    'group_id: No group': { group_id: key.kid },
    'activation_date: Must be a date': { activation_date: '20290230T000000Z' },
    'deactivation_date: Must be a date': { deactivation_date: 'next year' },
    'deactivation_date: Must be after': { deactivation_date: '20270101T000000Z' },
    'state: The dates make it PreActive': { state: 'Active', activation_date: '20290101T000000Z' },
    'either interval_days or': { rotation_policy: { interval_days: 1, interval_months: 1 } },
  };
  for (const [words, request] of Object.entries(refused)) {
    expectRefusal(await manager.post(KEYS, { name: 'k', ...request }), 400, words);
  }
  expectRefusal(await manager.put(KEYS, { name: 'k', value: 'AAAA' }), 400, '16, 24 or 32');
  expectRefusal(await manager.put(KEYS, { name: 'k', value: VALUE, key_size: 256 }), 400, '128');
  expectRefusal(await manager.post(KEYS, { name: 'taken' }), 409, 'Another key');
  expectRefusal(await manager.post(`${KEYS}/info`, {}), 400, 'either a kid or a name');
  expectRefusal(await manager.get(`${KEYS}/%00`), 404, 'No key');
  expectRefusal(await manager.get(`${KEYS}?colour=red`), 400, 'colour');
  expectRefusal(await key.patch({ fpe: { preset: 'ein' } }), 400, 'fpe: Cannot change');
  expect(await key.read()).toEqual(key.info);
  expect(await count('crypto_keys')).toBe(1);
});

it('lists by filter, order and page', async () => {
  const { create, manager } = await openKeyVault();
  const { group_id } = (await manager.post(GROUPS, { name: 'g' })).json();
  await create({ name: 'b', group_id, custom_metadata: { env: 'test' } });
  await create({ name: 'a', enabled: false, custom_metadata: { env: 'live' } });
  await create({ name: 'c', state: 'PreActive' });
  await (await create({ name: 'd' })).post('destroy');
  const lists = {
    '': 'abc',
    'show_destroyed=true&sort=name:desc': 'dcba',
    'state=Destroyed': 'd',
    'state=PreActive': 'c',
    'enabled=false': 'a',
    'name=b&show_value=false': 'b',
    [`group_id=${group_id}`]: 'b',
    [`creator=${group_id}`]: '',
    'custom_metadata.env=live': 'a',
    'offset=1&limit=1': 'b',
    'start=a': 'bc',
  };
  for (const [query, names] of Object.entries(lists)) {
    const keys = (await manager.get(`${KEYS}?${query}`)).json();
    expect(keys.map(({ name }) => name).join(''), query).toBe(names);
  }
});

it('refuses a key that was renamed or taken out of its group outside the vault', async () => {
  const { create, manager, database } = await openKeyVault();
  const { group_id } = (await manager.post(GROUPS, { name: 'g' })).json();
  const key = await create({ group_id });
  for (const columns of [{ group_id: null }, { group_id, name: 'other' }]) {
    await database.write((tx) => tx.updateTable('crypto_keys').set(columns).execute());
    expectRefusal(await key.post('destroy'), 500, 'integrity');
  }
});
