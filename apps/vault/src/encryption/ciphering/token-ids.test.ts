import { expect, it } from 'vitest';
import { LOOPBACK, startDestination } from '../../../test/support/destination.js';
import { SHOP_ORIGIN } from '../../../test/support/fixtures.js';
import { MINUTE } from '../../platform/clock.js';
import { NUMBER, startWithKey } from './test-support/setup.js';

const ID = "{{ data.number | fpe_encrypt: 'cards' }}";
const data = { number: NUMBER, expiration_month: 12, expiration_year: 2040 };
const CARD = { type: 'card', id: ID, data };

const PAGE = {
  type: 'public',
  permissions: ['token:create'],
  allowed_origins: [SHOP_ORIGIN],
  allowed_expressions: [ID],
};

it('gives a page that lists the expression the id that the key gives a backend', async () => {
  const { page, createApp, token, kid, usesOf } = await startWithKey();
  expect((await page.post('/tokens', CARD)).json().detail).toContain('allowed_expressions');

  const listed = await createApp({ ...PAGE, allow_deduplication: true });
  expect((await listed.post('/tokens', CARD)).json().id).toBe(token);
  expect((await listed.post('/tokens', CARD)).statusCode).toBe(409);
  const again = await listed.post('/tokens', { ...CARD, deduplicate_token: true });
  expect(again.json()).toMatchObject({ id: token, _extras: { deduplicated: true } });
  expect(await usesOf(kid)).toEqual(['encrypt Values: 1.', "encrypt For a token's id."]);
});

it('needs key:encrypt on that key from a private key, listed or not', async () => {
  const { page, revealer, createApp, token } = await startWithKey();
  const rule = (priority, container, permission) => ({
    priority,
    container,
    transform: 'reveal',
    permissions: [permission],
  });
  const creating = rule(1, '/', 'token:create');
  for (const rules of [[creating], [creating, rule(2, '/keys/other/', 'key:encrypt')]]) {
    const app = await createApp({ type: 'private', rules, allowed_expressions: [ID] });
    const { status, detail } = (await app.post('/tokens', CARD)).json();
    expect([status, detail]).toEqual([403, expect.stringContaining('key:encrypt')]);
  }
  const intent = (await page.post('/token-intents', { type: 'card', data })).json();
  const converted = await revealer.post('/tokens', { token_intent_id: intent.id, id: ID });
  expect(converted.json().id).toBe(token);
});

it('encrypts nowhere but in an id, under a name in quotes', async () => {
  const { revealer, count } = await startWithKey();
  const requests = [
    ['/tokens', { ...CARD, mask: { number: ID } }],
    ['/tokens', { ...CARD, fingerprint_expression: ID }],
    ['/tokens', { ...CARD, search_indexes: [ID] }],
    ['/tokens', { type: 'token', data: { key: 'cards' }, id: '{{ 1 | fpe_encrypt: data.key }}' }],
    ['/tokens', { ...CARD, id: `{% if true %}${ID}{% endif %}` }],
  ];
  const { id } = (await revealer.post('/tokens', { type: 'token', data: NUMBER })).json();
  requests.push(['/detokenize', { text: `{{ ${id} | fpe_encrypt: 'cards' }}` }]);
  for (const [path, body] of requests) {
    const { detail } = (await revealer.post(path, body)).json();
    expect(detail).toContain("works only in a new token's id");
  }
  expect(await count('tokens')).toBe(1);
});

it("encrypts through a proxy on the caller's permission, never on a lent one", async () => {
  const { url, received } = await startDestination();
  const { manager, backend, token } = await startWithKey({ outbound: LOOPBACK });
  const application = { id: (await backend.get('/applications/key')).json().id };
  const made = { type: 'card', id: ID, data: '{{ req.card }}' };
  const request_transforms = [{ type: 'tokenize', options: { identifier: 'card', token: made } }];
  async function callProxy(settings) {
    const proxy = { name: 'Inbound', destination_url: url, request_transforms, ...settings };
    const { key } = (await manager.post('/proxies', proxy)).json();
    return backend.post('/proxy', { card: data }, { 'bt-proxy-key': key });
  }

  expect((await callProxy({ application })).body).toContain('lacks the key:encrypt permission');
  expect(received).toEqual([]);
  await callProxy({});
  expect((await backend.get(`/tokens/${token}`)).statusCode).toBe(200);
});

it('refuses a value that does not fit, and a key that may not encrypt', async () => {
  const { backend, manager, kid } = await startWithKey();
  const unfit = { type: 'token', id: ID, data: { number: '4242424242424241' } };
  const { detail } = (await backend.post('/tokens', unfit)).json();
  expect(detail).toMatch(/^id: The fpe_encrypt filter cannot take this value\. .*Luhn/);
  expect(detail).not.toContain('4242');

  await manager.post(`/crypto/v1/keys/${kid}/revoke`, { code: 'Superseded' });
  expect((await backend.post('/tokens', CARD)).json().detail).toMatch(/deactivated/i);
});

it('keeps a key until the last token that it named is deleted or expired', async () => {
  const { backend, manager, kid, token, now, advance } = await startWithKey();
  const expires_at = new Date(now() + MINUTE).toISOString();
  const other = { ...CARD, data: { ...data, number: '5555555555554444' }, expires_at };
  expect((await backend.post('/tokenize', [CARD, other])).statusCode).toBe(201);
  const destroy = async () => (await manager.post(`/crypto/v1/keys/${kid}/destroy`, {})).statusCode;

  expect(await destroy()).toBe(409);
  expect((await manager.delete(`/crypto/v1/keys/${kid}`)).statusCode).toBe(409);
  await backend.delete(`/tokens/${token}`);
  expect(await destroy()).toBe(409);
  advance(MINUTE);
  expect(await destroy()).toBeLessThan(300);
});
