import { describe, expect, it } from 'vitest';
import { CARD, CARD_REQUEST, NUMBER } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';
import { HOUR } from '../../platform/clock.js';

const cardWith = (data: object) => ({ type: 'card', data: { ...CARD, ...data } });
const EXPIRY = { expiration_month: 12, expiration_year: 2030 };

describe('creating a token', () => {
  it('gives a public key the outline and the card summary, and nothing else', async () => {
    const { page } = await startVault();
    const reply = await page.post('/tokens', { ...CARD_REQUEST, metadata: { order: '7' } });
    expect(reply.statusCode).toBe(201);
    expect(reply.json()).toEqual({
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      type: 'card',
      containers: ['/pci/high/'],
      metadata: { order: '7' },
      created_at: '2028-01-01T00:00:00.000Z',
      card: { brand: 'visa', bin: '400005', last4: '5556', ...EXPIRY },
    });
  });

  it.each([
    [NUMBER, { brand: 'visa', bin: '40000566', last4: '5556' }],
    ['378282246310005', { brand: 'american-express', bin: '378282', last4: '0005' }],
    ['4222222222222', { brand: 'visa', bin: '422222', last4: null }],
    ['0000000000000000', { brand: null, bin: '00000000', last4: '0000' }],
  ])('discloses of %s what a page with bin_length 8 may see', async (number, card) => {
    const vault = await startVault();
    const page = await vault.createApp({
      type: 'public',
      permissions: ['token:create'],
      bin_length: 8,
    });
    const reply = await page.post('/tokens', { type: 'card', data: { number } });
    expect(reply.json().card).toEqual(card);
  });

  it('takes the parts of a card as numbers, or as digits of any script', async () => {
    const { revealer } = await startVault();
    const request = cardWith({ expiration_month: '03', expiration_year: '٢٠٣٠', cvc: 737 });
    const { id } = (await revealer.post('/tokens', request)).json();
    const { data } = (await revealer.get(`/tokens/${id}`)).json();
    expect(data).toEqual({ ...CARD, expiration_month: 3 });
  });

  it.each<[string, unknown]>([
    ['data.number', cardWith({ number: '4000056655665557' })],
    ['data.number', cardWith({ number: '6200000000000006' })],
    ['data.number', cardWith({ number: '4000/0566/5566/5556' })],
    ['data.number', cardWith({ number: '0'.repeat(11) })],
    ['data.number', cardWith({ number: '0'.repeat(20) })],
    ['data.number', cardWith({ number: Number(NUMBER) })],
    ['data.expiration_month', cardWith({ expiration_month: 13 })],
    ['data.expiration_year', cardWith({ expiration_year: 300 })],
    ['data.cvc', cardWith({ cvc: '12' })],
    ['data.holder', cardWith({ holder: 'Ada' })],
    ['data', { type: 'card', data: NUMBER }],
    ['data', { type: 'token' }],
    ['type', { type: NUMBER, data: 'x' }],
    ['metadata.count', { ...CARD_REQUEST, metadata: { count: [1] } }],
    ['metadata.*', { ...CARD_REQUEST, metadata: { [NUMBER]: {} } }],
    ['containers.0', { ...CARD_REQUEST, containers: ['/pci'] }],
    ['expires_at', { ...CARD_REQUEST, expires_at: 'tomorrow' }],
    ['expires_at', { ...CARD_REQUEST, expires_at: '2027-01-01T00:00:00Z' }],
    ['id', { ...CARD_REQUEST, id: 'a/b' }],
    ['mask', { ...CARD_REQUEST, mask: { number: 4 } }],
    ['search_indexes', { ...CARD_REQUEST, search_indexes: Array(11).fill('a') }],
    ['privacy.impact_level', { ...CARD_REQUEST, privacy: { impact_level: 'dire' } }],
    ['encrypted', { ...CARD_REQUEST, encrypted: 'a' }],
    ['data', { ...CARD_REQUEST, token_intent_id: 'a' }],
    ['fingerprint_expression', { ...CARD_REQUEST, fingerprint_expression: 1 }],
    ['*', { ...CARD_REQUEST, [NUMBER]: true }],
    ['body', [CARD_REQUEST]],
  ])('refuses a bad %s by name, without its value (%#)', async (field, request) => {
    const { page, count } = await startVault();
    const reply = await page.post('/tokens', request);
    expect(reply.statusCode).toBe(400);
    expect(Object.keys(reply.json().errors)).toEqual([field]);
    expect(reply.body).not.toContain('4000056655');
    expect(await count('tokens')).toBe(0);
  });
});

describe('reading a token', () => {
  it('masks for plain permissions, and reveals for a rule that says so', async () => {
    const { page, backend, revealer } = await startVault();
    const url = `/tokens/${(await page.post('/tokens', CARD_REQUEST)).json().id}`;
    expect((await backend.get(url)).json().data).toEqual({ number: 'XXXXXXXXXXXX5556', ...EXPIRY });
    expect((await revealer.get(url)).json().data).toEqual(CARD);
    expect((await page.get(url)).statusCode).toBe(403);
  });

  it.each([[''], [0], [false], ["nul \0, lone \ud800, 😀, '; --"], [{ cvc: '1', a: [null, 1.5] }]])(
    'returns %j as it was sent, and hides it from a masked reader',
    async (data) => {
      const { backend, revealer } = await startVault();
      const metadata = { note: 'a\0b' };
      const { id } = (await backend.post('/tokens', { type: 'token', data, metadata })).json();
      expect((await revealer.get(`/tokens/${id}`)).json()).toMatchObject({ data, metadata });
      expect((await backend.get(`/tokens/${id}`)).json()).not.toHaveProperty('data');
    },
  );

  it('drops the security code after an hour, and never returns it on creation', async () => {
    const { revealer, advance } = await startVault();
    const created = (await revealer.post('/tokens', CARD_REQUEST)).json();
    expect(created.data).toEqual({ number: NUMBER, ...EXPIRY });
    advance(HOUR - 1);
    expect((await revealer.get(`/tokens/${created.id}`)).json().data).toEqual(CARD);
    advance(1);
    expect((await revealer.get(`/tokens/${created.id}`)).json().data).toEqual(created.data);
  });

  it('finds nothing from the moment of expiry', async () => {
    const { backend, advance } = await startVault();
    const request = { ...CARD_REQUEST, expires_at: '2028-01-01T03:00:00+02:00' };
    const url = `/tokens/${(await backend.post('/tokens', request)).json().id}`;
    expect((await backend.get(url)).json().expires_at).toBe('2028-01-01T01:00:00.000Z');
    advance(HOUR);
    expect((await backend.get(url)).statusCode).toBe(404);
  });
});

describe('deleting a token', () => {
  it('takes its security code along, and needs the permission', async () => {
    const { page, backend, count } = await startVault();
    const url = `/tokens/${(await page.post('/tokens', CARD_REQUEST)).json().id}`;
    expect((await page.delete(url)).statusCode).toBe(403);
    const emptyJson = { 'content-type': 'application/json' };
    expect((await backend.delete(url, emptyJson)).statusCode).toBe(204);
    expect([await count('tokens'), await count('security_codes')]).toEqual([0, 0]);
    expect((await backend.delete(url)).statusCode).toBe(404);
  });
});
