import { describe, expect, it } from 'vitest';
import { CARD, CARD_REQUEST, NUMBER } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';

const ONCE = { ...CARD_REQUEST, deduplicate_token: true };
const renewed = { ...ONCE, data: { ...CARD, expiration_year: 2035, cvc: '111' } };

describe('deduplication', () => {
  it('gives one token to concurrent requests, and within a batch', async () => {
    const { backend, count } = await startVault();
    const replies = await Promise.all([
      ...Array.from({ length: 12 }, () => backend.post('/tokens', ONCE)),
      backend.post('/tokenize', [ONCE, ONCE]),
    ]);
    const tokens = replies.flatMap((reply) => reply.json());
    expect(new Set(tokens.map(({ id }) => id)).size).toBe(1);
    expect(tokens.filter((token) => !token._extras)).toHaveLength(1);

    await backend.post('/tokenize', [CARD_REQUEST, { ...ONCE, containers: ['/other/'] }]);
    expect(await count('tokens')).toBe(3);
  });

  it('keeps the stored card, and takes the fresh security code', async () => {
    const { backend, revealer } = await startVault();
    const { id } = (await backend.post('/tokens', CARD_REQUEST)).json();
    expect((await backend.post('/tokens', renewed)).json()).toMatchObject({
      id,
      _extras: { deduplicated: true },
    });
    expect((await revealer.get(`/tokens/${id}`)).json().data).toEqual({ ...CARD, cvc: '111' });
  });

  it('neither shows nor changes the match for a key that may only create', async () => {
    const { backend, revealer, createApp } = await startVault();
    const { id } = (await backend.post('/tokens', { ...ONCE, metadata: { a: 'b' } })).json();
    const rule = {
      priority: 1,
      container: '/',
      transform: 'reveal',
      permissions: ['token:create'],
    };
    const creator = await createApp({ type: 'private', rules: [rule] });
    const reply = (await creator.post('/tokens', renewed)).json();
    expect(reply).toMatchObject({
      id,
      card: { expiration_year: 2035 },
      _extras: { deduplication_behavior: 'read_existing' },
    });
    expect([reply.data, reply.metadata]).toEqual([undefined, undefined]);
    expect((await revealer.get(`/tokens/${id}`)).json().data).toEqual(CARD);
  });

  it('is refused to a public key, unless its application allows it', async () => {
    const { page, backend, createApp } = await startVault();
    const { id } = (await backend.post('/tokens', ONCE)).json();
    expect((await page.post('/tokens', ONCE)).json().detail).toContain('allow_deduplication');
    const allowed = { type: 'public', permissions: ['token:create'], allow_deduplication: true };
    const reply = (await (await createApp(allowed)).post('/tokens', ONCE)).json();
    expect([reply.id, reply.fingerprint]).toEqual([id, undefined]);
  });

  it('refuses a patch that would make a duplicate', async () => {
    const { backend } = await startVault();
    const unique = (data) => ({ type: 'token', data, deduplicate_token: true });
    const [, second] = (await backend.post('/tokenize', [unique('a'), unique('b')])).json();
    const patch = async (body) => (await backend.patch(`/tokens/${second.id}`, body)).statusCode;
    expect(await patch({ data: 'a' })).toBe(409);
    expect(await patch({ data: 'a', deduplicate_token: false })).toBe(200);
  });
});

describe('converting an intent', () => {
  async function startWithIntent(data = CARD) {
    const vault = await startVault();
    const { id } = (await vault.page.post('/token-intents', { type: 'card', data })).json();
    return { ...vault, request: { token_intent_id: id } };
  }

  it('makes a token without the security code', async () => {
    const { backend, revealer, request } = await startWithIntent();
    const { id } = (await backend.post('/tokens', { ...request, metadata: { a: 'b' } })).json();
    const token = (await revealer.get(`/tokens/${id}`)).json();
    expect(token.data).toEqual({ ...CARD, cvc: undefined });
    expect(token).toMatchObject({ type: 'card', metadata: { a: 'b' } });
  });

  it('updates the token that it duplicates', async () => {
    const { backend, request } = await startWithIntent(renewed.data);
    const { id } = (await backend.post('/tokens', CARD_REQUEST)).json();
    const reply = await backend.post('/tokens', { ...request, deduplicate_token: true });
    expect(reply.json()).toMatchObject({
      id,
      card: { expiration_year: 2035 },
      _extras: { deduplication_behavior: 'update_existing' },
    });
  });

  it('is no way to read it, for a page or a masked key', async () => {
    const { page, backend, revealer, request } = await startWithIntent();
    const peek = { ...request, mask: '{{ data.number }}' };
    expect((await page.post('/tokens', request)).statusCode).toBe(403);
    expect((await backend.post('/tokens', peek)).statusCode).toBe(403);
    expect((await revealer.post('/tokens', peek)).json().data.number).toBe(NUMBER);
    const unknown = (await backend.post('/tokens', { token_intent_id: 'gone' })).json();
    expect(Object.keys(unknown.errors)).toEqual(['token_intent_id']);
  });
});
