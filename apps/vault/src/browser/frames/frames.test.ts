import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { ASSETS, SHOP_ORIGIN } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';

const OPEN = { 'access-control-allow-origin': '*', 'cross-origin-resource-policy': 'cross-origin' };

describe('the SDK script', () => {
  const url = '/v1/elements.js';

  it.each([
    ['gzip, deflate, br', 'br', brotliDecompressSync],
    ['br;q=0, gzip;q=0.5', 'gzip', gunzipSync],
    ['identity', undefined, (bytes: Buffer) => bytes],
  ])('answers "%s" with %s', async (accepted, encoding, decode) => {
    const { inject } = await startVault();
    const reply = await inject({ url, headers: { 'accept-encoding': accepted } });
    expect(reply.headers).toMatchObject({ ...OPEN, vary: 'Accept-Encoding' });
    expect(reply.headers['content-encoding']).toBe(encoding);
    expect(decode(reply.rawPayload).toString()).toBe(ASSETS.elements);
  });

  it('is not sent again to a client that has it', async () => {
    const { inject } = await startVault();
    const { etag } = (await inject({ url })).headers;
    const reply = await inject({ url, headers: { 'if-none-match': `"other", ${etag}` } });
    expect([reply.statusCode, reply.body]).toEqual([304, '']);
  });
});

describe('a frame', () => {
  const fonts =
    "font-src 'self' https://fonts.gstatic.com; style-src https://fonts.googleapis.com; ";

  it.each([
    ['card', fonts],
    ['text', fonts],
    ['personal', fonts],
    ['coordinator', "connect-src 'self'; "],
  ] as const)('of kind %s runs its one script, in allowed pages only', async (kind, allowed) => {
    const { inject, page } = await startVault();
    const { body, headers } = await inject({ url: `/v1/frames/${kind}?key=${page.key}` });
    const [, settings = '', script = ''] =
      /id="settings">(.*?)<\/script><script>(.*?)<\/script>/is.exec(body) ?? [];
    const hash = createHash('sha256').update(script).digest('base64');

    expect(JSON.parse(settings)).toMatchObject({ binLength: 6 });
    expect(script).not.toMatch(/<!--|\r/);
    expect(runInNewContext(script)).toBe(runInNewContext(ASSETS[kind]));
    expect(headers).toMatchObject({
      'cache-control': 'max-age=300',
      'cross-origin-embedder-policy': 'require-corp',
      'cross-origin-resource-policy': 'cross-origin',
      'content-security-policy': `default-src 'none'; script-src 'sha256-${hash}'; ${allowed}base-uri 'none'; form-action 'none'; frame-ancestors ${SHOP_ORIGIN}`,
    });
  });

  it('of kind field may also load the extras, by their hash', async () => {
    const { inject, page } = await startVault();
    const { body, headers } = await inject({ url: `/v1/frames/field?key=${page.key}` });
    const extras = await inject({ url: '/v1/frames/extras.js?any-version' });
    const hash = `sha256-${createHash('sha256').update(extras.body).digest('base64')}`;
    expect(extras.body).toBe(ASSETS.extras);
    expect(body).toContain(`"extrasHash":"${hash}"`);
    const [, sources] = /script-src (.*?);/.exec(String(headers['content-security-policy'])) ?? [];
    expect(sources?.split(' ')).toEqual([expect.stringMatching(/^'sha256-/), `'${hash}'`]);
  });

  it.each([
    ['pt-BR', 'pt', 'Número do cartão'],
    ['tlh', 'en', 'Card number'],
    ['constructor', 'en', 'Card number'],
  ])('asked for in %s is in %s, and holds no other language', async (tag, language, label) => {
    const { inject, page } = await startVault();
    const { body } = await inject({ url: `/v1/frames/field?key=${page.key}&lang=${tag}` });
    const { translation } = JSON.parse(/id="settings">(.*?)<\/script>/s.exec(body)?.[1] ?? '');
    expect(body).toContain(`<html lang="${language}">`);
    expect(translation?.['cardNumber.label']).toBe(label);
  });

  it('has the words of bank and identity data only if it is for those', async () => {
    const { inject, page } = await startVault();
    const has = async (kind) =>
      (await inject({ url: `/v1/frames/${kind}?key=${page.key}&lang=de` })).body.includes('IBAN');
    expect(await Promise.all(['field', 'card', 'personal'].map(has))).toEqual([false, false, true]);
  });

  it('gets a new policy and tag as soon as its allowed origins change', async () => {
    const { inject, page, manager } = await startVault();
    const url = `/v1/frames/field?key=${page.key}`;
    const { etag } = (await inject({ url })).headers;
    const { id } = (await page.get('/applications/key')).json();
    await manager.put(`/applications/${id}`, { allowed_origins: [] });
    const reply = await inject({ url, headers: { 'if-none-match': etag } });
    expect(reply.statusCode).toBe(200);
    expect(reply.headers['content-security-policy']).toMatch(/frame-ancestors 'none'$/);
  });

  it('is refused, uncached, to any key but a public one', async () => {
    const { inject, backend } = await startVault();
    const cases = { '': 401, '?key=a&key=b': 401, '?key=x': 401, [`?key=${backend.key}`]: 403 };
    for (const [query, status] of Object.entries(cases)) {
      const reply = await inject({ url: `/v1/frames/field${query}` });
      expect([reply.json().status, reply.headers['cache-control']]).toEqual([status, 'no-store']);
    }
  });
});

describe('the frame status', () => {
  it('tells any page why its frame did not load', async () => {
    const { inject, page, backend } = await startVault();
    async function ask(key: string, origin: string) {
      const reply = await inject({ url: `/v1/frames/status?key=${key}`, headers: { origin } });
      expect(reply.headers).toMatchObject({ ...OPEN, 'cache-control': 'no-store' });
      return `${reply.statusCode} ${reply.body}`;
    }
    expect(await ask(page.key, SHOP_ORIGIN)).toBe('204 ');
    expect(await ask('key_public_0', SHOP_ORIGIN)).toMatch(/^401.*does not know the API key/);
    expect(await ask(backend.key, SHOP_ORIGIN)).toMatch(/^403.*not a public key/);
    expect(await ask(page.key, 'https://b.test')).toMatch(
      /^403.*b\.test is not in.*allowed_origins/,
    );
    expect(await ask(page.key, 'null')).toMatch(/^403.*no origin/);
  });
});
