import { describe, expect, it } from 'vitest';
import { CARD, CARD_REQUEST, NUMBER } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';
import { HOUR } from '../../platform/clock.js';
import { applyPatch } from './apply-patch.js';
import { newDraft } from './token.js';

async function startWith(request: object = CARD_REQUEST) {
  const vault = await startVault();
  const created = (await vault.revealer.post('/tokens', request)).json();
  const url = `/tokens/${created.id}`;
  return { ...vault, created, url, read: async () => (await vault.revealer.get(url)).json() };
}

describe('a patch', () => {
  it('merges data, mask and metadata, and replaces the rest', async () => {
    const { revealer, backend, url, created, read } = await startWith({
      type: 'token',
      data: { a: 1, b: { c: 2, d: 3 } },
      mask: { a: '{{ data.a }}', c: '{{ data.b.c }}' },
      metadata: { kept: '1', dropped: '2' },
      expires_at: '2029-01-01T00:00:00Z',
    });
    const reply = await revealer.patch(url, {
      data: { b: { c: null, e: [4] } },
      mask: { c: null, e: '{{ data.b.e }}' },
      metadata: { dropped: null, added: '3' },
      containers: ['/New/'],
      expires_at: null,
    });
    const token = await read();
    expect(reply.json()).toEqual(token);
    expect(token.data).toEqual({ a: 1, b: { d: 3, e: [4] } });
    expect(token.metadata).toEqual({ kept: '1', added: '3' });
    expect(token).toMatchObject({ containers: ['/new/'], modified_by: created.created_by });
    expect([token.expires_at, token.fingerprint === created.fingerprint]).toEqual([
      undefined,
      false,
    ]);
    expect((await backend.get(url)).json().data).toEqual({ a: 1, e: [4] });

    await backend.patch(url, { mask: null });
    expect((await backend.get(url)).json()).not.toHaveProperty('data');
  });

  it('that is not valid changes nothing', async () => {
    const { revealer, url, read } = await startWith();
    const before = await read();
    const patches = {
      'data.number': { data: { number: null } },
      'data.expiration_month': { data: { expiration_month: 13 }, metadata: { a: 'b' } },
      data: { data: null },
      type: { type: 'token' },
      'metadata.a': { metadata: { a: 'b'.repeat(501) } },
      expires_at: { expires_at: '2020-01-01T00:00:00Z' },
    };
    for (const [field, patch] of Object.entries(patches))
      expect(Object.keys((await revealer.patch(url, patch)).json().errors)).toEqual([field]);
    expect(await read()).toEqual(before);
    expect((await revealer.patch('/tokens/unknown', {})).statusCode).toBe(404);
  });

  it('loses nothing to another that runs beside it', async () => {
    const { backend, url, read } = await startWith();
    const names = Array.from('abcdefgh');
    await Promise.all(names.map((name) => backend.patch(url, { metadata: { [name]: name } })));
    expect(Object.keys((await read()).metadata).sort()).toEqual(names);
  });

  it('keeps the security code, until it replaces or removes it', async () => {
    const { backend, url, read, advance } = await startWith();
    await backend.patch(url, { data: { expiration_year: 2031 } });
    expect((await read()).data).toEqual({ ...CARD, expiration_year: 2031 });
    advance(HOUR - 1);
    await backend.patch(url, { data: { cvc: '999' } });
    advance(HOUR - 1);
    expect((await read()).data.cvc).toBe('999');
    await backend.patch(url, { data: { cvc: null } });
    expect((await read()).data).not.toHaveProperty('cvc');
  });
});

describe('a key that reads masked', () => {
  it('cannot get at the data with an expression', async () => {
    const { backend, url } = await startWith();
    for (const patch of [{ mask: '{{ data }}' }, { search_indexes: ['{{ data.number }}'] }])
      expect((await backend.patch(url, patch)).json().detail).toContain('allowed_expressions');
    expect((await backend.get(url)).body).not.toContain(NUMBER);
  });

  it('moves a token only between containers of its own, and not into the clear', async () => {
    const { createApp, url } = await startWith();
    const permissions = ['token:update', 'token:read'];
    const rules = Object.entries({ '/pci/': 'mask', '/open/': 'reveal' }).map(
      ([container, transform], at) => ({ priority: at + 1, container, transform, permissions }),
    );
    const mover = await createApp({ type: 'private', rules });
    const move = async (...containers) => (await mover.patch(url, { containers })).statusCode;
    expect([await move('/other/'), await move('/open/'), await move('/pci/low/')]).toEqual([
      403, 403, 200,
    ]);
  });

  it('cannot move a token to where it could send the data on', async () => {
    const { createApp, url } = await startWith();
    const mover = await createApp({
      type: 'private',
      rules: [
        { priority: 1, container: '/', transform: 'mask', permissions: ['token:update'] },
        { priority: 2, container: '/outgoing/', transform: 'reveal', permissions: ['token:use'] },
      ],
    });
    const { detail } = (await mover.patch(url, { containers: ['/outgoing/'] })).json();
    expect(detail).toContain('may not see or use');
  });
});

describe('a public key', () => {
  it("updates a card's security code and nothing else, and learns nothing of the card", async () => {
    const { page, backend, url, read } = await startWith({ ...CARD_REQUEST, metadata: { a: 'b' } });
    const reply = (await page.patch(url, { data: { cvc: '456' } })).json();
    expect(Object.keys(reply).sort().join()).toBe('containers,created_at,id,modified_at,type');

    const { id } = (await backend.post('/tokens', { type: 'token', data: { cvc: '1' } })).json();
    const refusals = await Promise.all([
      page.patch(url, { data: { cvc: '111', expiration_year: 2040 } }),
      page.patch(url, { data: { cvc: '111' }, metadata: {} }),
      page.patch(url, { data: { cvc: null } }),
      page.patch(`/tokens/${id}`, { data: { cvc: '111' } }),
    ]);
    expect(refusals.map(({ statusCode }) => statusCode)).toEqual([403, 403, 403, 403]);
    expect((await read()).data).toEqual({ ...CARD, cvc: '456' });
  });
});

it("keeps a cardholder's name as it was sent, as a fingerprint may be made of it", async () => {
  const { revealer } = await startVault();
  const data = { number: '4242424242424242', cardholder_name: ' Jose\u0301  Li' };
  const { id } = (await revealer.post('/tokens', { type: 'card', data })).json();
  const patched = await revealer.patch(`/tokens/${id}`, { metadata: { plan: 'gold' } });
  expect(patched.json().data).toEqual(data);
});

it('leaves the parts of the data that a patch does not name, such as a blank name of 0.1.0', () => {
  const data = { number: NUMBER, cardholder_name: '' };
  const stored = newDraft({ type: 'card', data }, 'application', 0);
  expect(applyPatch(stored, { metadata: { a: 'b' } }).data).toEqual(data);
  expect(applyPatch(stored, { data: { cvc: '123' } })).toMatchObject({ data, securityCode: '123' });
});
