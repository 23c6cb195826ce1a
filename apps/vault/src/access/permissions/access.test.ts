import { describe, expect, it } from 'vitest';
import { CARD, CARD_REQUEST, SHOP_ORIGIN } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';

describe('API keys', () => {
  it('are read from either header, and must be known', async () => {
    const { inject, backend } = await startVault();
    const status = async (headers: Record<string, string>) =>
      (await inject({ method: 'POST', url: '/tokens', headers, body: CARD_REQUEST })).statusCode;
    expect(await status({ 'bt-api-key': backend.key })).toBe(201);
    expect(await status({ authorization: `bearer ${backend.key}` })).toBe(201);
    expect(await status({ 'bt-api-key': `${backend.key}0` })).toBe(401);
    expect(await status({})).toBe(401);
  });

  it('learn which permission they lack, but not whether an id exists', async () => {
    const { manager } = await startVault();
    expect((await manager.post('/tokens', CARD_REQUEST)).json().detail).toContain('token:create');
    expect((await manager.get('/tokens/unknown')).statusCode).toBe(403);
  });
});

describe('a public key', () => {
  const VAULT = 'https://vault.example.com';

  it.each<[Record<string, string>, number]>([
    [{ origin: SHOP_ORIGIN, 'sec-fetch-site': 'cross-site' }, 201],
    [{ origin: VAULT, host: 'vault.example.com' }, 201],
    [{ origin: VAULT, host: 'upstream:4000', 'sec-fetch-site': 'same-origin' }, 201],
    [{ origin: 'https://other.example.com', 'sec-fetch-site': 'same-site' }, 403],
    [{ origin: 'https://other.example.com' }, 403],
    [{ origin: 'null' }, 403],
  ])('with %j gets %i', async (headers, status) => {
    const { page } = await startVault();
    expect((await page.post('/tokens', CARD_REQUEST, headers)).statusCode).toBe(status);
  });
});

describe('rules', () => {
  it('apply by priority, within their container', async () => {
    const { backend, createApp } = await startVault();
    const permissions = ['token:read'];
    const reader = await createApp({
      type: 'private',
      rules: [
        { priority: 2, container: '/eu/', transform: 'reveal', permissions },
        { priority: 1, container: '/eu/secret/', transform: 'redact', permissions },
      ],
    });
    async function readFrom(container: string) {
      const created = await backend.post('/tokens', { ...CARD_REQUEST, containers: [container] });
      return (await reader.get(`/tokens/${created.json().id}`)).json();
    }
    expect((await readFrom('/EU/cards/')).data).toEqual(CARD);
    expect(Object.keys(await readFrom('/eu/secret/')).sort()).toEqual([
      'containers',
      'created_at',
      'created_by',
      'id',
      'metadata',
      'type',
    ]);
    expect((await readFrom('/europe/')).status).toBe(403);
  });

  it('keep writes out of other containers', async () => {
    const { backend, createApp } = await startVault();
    const permissions = ['token:create', 'token:delete'];
    const writer = await createApp({
      type: 'private',
      rules: [{ priority: 1, container: '/eu/', transform: 'mask', permissions }],
    });
    const create = (...containers: string[]) =>
      writer.post('/tokens', { ...CARD_REQUEST, containers });
    expect((await create('/eu/')).statusCode).toBe(201);
    expect((await create('/eu/', '/us/')).statusCode).toBe(403);
    const { id } = (await backend.post('/tokens', CARD_REQUEST)).json();
    expect((await writer.delete(`/tokens/${id}`)).statusCode).toBe(403);
  });
});
