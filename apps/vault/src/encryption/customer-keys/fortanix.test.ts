import { expect, it } from 'vitest';
import { basic, ok, refused } from '../approvals/test-support/quorum.js';
import { GROUPS, KEYS } from './operations.js';
import { DAY, openKeyVault } from './test-support/keys.js';

it('creates and rotates a key with the fields that its clients always send', async () => {
  const { create, manager } = await openKeyVault();
  const fpe = { radix: 10, min_length: 9, max_length: 9 };
  const request = {
    name: 'k',
    expirationDate: null,
    elliptic_curve: null,
    attributes: { app_manageable: true },
    transient: false,
    fpe: { ...fpe, preserve: null, mask: null, luhn_check: null, format: null },
  };
  const key = await create(request);
  expect(key.info.fpe).toEqual(fpe);
  expect(Object.keys(key.info)).toEqual(Object.keys((await create({ name: 'plain', fpe })).info));
  await ok(manager.post(`${KEYS}/rekey`, request));
  await refused(manager.post(KEYS, { name: 't', transient: true }), 400, 'transient');
  await refused(
    manager.post(KEYS, { name: 't', expirationDate: '2030' }),
    400,
    'deactivation_date',
  );
  await refused(key.patch({ deactivaton_date: null }), 400, 'not supported');
});

it('revokes a pre-active key for any reason, under either spelling', async () => {
  const { create } = await openKeyVault();
  for (const code of ['Unspecified', 'AffiliationChange']) {
    const key = await create({ name: code, activation_date: '20280102T000000Z' });
    await ok(key.post('revoke', { code, message: null, compromise_occurance_date: null }));
    expect((await key.read()).state).toBe('Deactivated');
  }
});

it('refuses a compromise before the activation, and a key whose life is over', async () => {
  const { create, manager } = await openKeyVault();
  const activation_date = '20270101T000000Z';
  const key = await create({ activation_date });
  const compromise = (compromise_occurance_date: string) =>
    key.post('revoke', { code: 'KeyCompromise', compromise_occurance_date });
  await refused(compromise('20261231T235959Z'), 400, 'before the key');
  await ok(compromise(activation_date));
  const over = { name: 'over', activation_date, deactivation_date: '20270601T000000Z' };
  await refused(manager.post(KEYS, over), 400, 'deactivation_date: Must be after now');
});

it('gives a new key the length of life that was planned for the old', async () => {
  const { create, manager, advance, cryptoKeys } = await openKeyVault();
  const rotate = (more = {}) => ok(manager.post(`${KEYS}/rekey`, { name: 'k', ...more }));
  await create({ deactivation_date: '20280111T000000Z', rotation_policy: { interval_days: 4 } });
  advance(4 * DAY);
  await cryptoKeys.tend();
  const scheduled = await ok(manager.post(`${KEYS}/info`, { name: 'k' }));
  expect(scheduled.deactivation_date).toBe('20280115T000000Z');

  advance(DAY);
  await ok(manager.post(`${KEYS}/${scheduled.kid}/revoke`, { code: 'KeyCompromise' }));
  expect((await rotate()).deactivation_date).toBe('20280116T000000Z');
  const deactivation_date = '20300101T000000Z';
  expect(await rotate({ deactivation_date })).toMatchObject({ deactivation_date });

  const endless = await create({ name: 'endless' });
  advance(DAY);
  await ok(endless.post('revoke', { code: 'Superseded' }));
  expect(await rotate({ name: 'endless' })).not.toHaveProperty('deactivation_date');
});

it('takes the API key as the password of HTTP Basic, on these routes alone', async () => {
  const { manager, createApp, client, inject } = await openKeyVault();
  const app = await createApp({ type: 'private', permissions: ['key:encrypt', 'token:use'] });
  const send = (method: string, url: string, key: string, body?: object) =>
    inject({ method, url, body, headers: basic('anyone', key) });
  for (const url of [KEYS, GROUPS, '/sys/v1/users']) await ok(send('GET', url, manager.key));
  await ok(send('POST', '/vts/rest/v2.0/tokenize', app.key, []));
  await ok(inject({ url: KEYS, headers: { authorization: `Basic ${manager.key}` } }));
  await refused(send('GET', KEYS, 'key_private_wrong'), 401, 'does not know');
  const proxied = await inject({
    url: '/proxy',
    headers: { ...basic('anyone', app.key), 'bt-proxy-url': 'http://localhost/' },
  });
  expect(proxied.statusCode).toBe(401);
  await refused(send('GET', '/applications', manager.key), 401, 'Bearer');

  const { access_token } = await ok(send('POST', '/sys/v1/session/auth', app.key));
  await ok(client(access_token).get(KEYS));
});

it('shows a private application the keys that it can use, and no others', async () => {
  const { create, manager, createApp } = await openKeyVault();
  const { group_id } = await ok(manager.post(GROUPS, { name: 'g' }));
  const [own, other] = [await create({ group_id }), await create({ name: 'other' })];
  const rule = { priority: 1, container: `/keys/${group_id}/`, permissions: ['key:decrypt'] };
  const appWith = (transform: string) =>
    createApp({ type: 'private', rules: [{ ...rule, transform }] });
  const app = await appWith('mask');
  expect(await ok(app.get(KEYS))).toEqual([own.info]);
  expect(await ok(app.post(`${KEYS}/info`, { name: 'k' }))).toEqual(own.info);
  await refused(app.get(`${KEYS}/${other.kid}`), 403, 'key:read');
  await refused((await appWith('redact')).get(`${KEYS}/${own.kid}`), 403, 'key:read');
  const stranger = await createApp({ type: 'private', permissions: ['token:read'] });
  await refused(stranger.get(KEYS), 403, 'key:read');
});
