import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { ASSETS } from '../../../test/support/fixtures.js';
import { openVault } from '../../../test/support/harness.js';

describe.each(['elements', 'form', 'checkout'])('the pinned %s script', (kind) => {
  const published = async (vault) => (await vault.inject({ url: `/v1/${kind}.json` })).json();

  it('is immutable, readable by any page, and matches its published hash', async () => {
    const vault = await openVault();
    const { version, path, integrity } = await published(vault);
    const { headers, rawPayload } = await vault.inject({ url: path });

    expect(version).toBe('1.2.3');
    expect(path).toMatch(new RegExp(`^/v1/${kind}-1\\.2\\.3-[0-9a-f]{16}\\.js$`));
    expect(rawPayload.toString()).toBe(ASSETS[kind]);
    expect(integrity).toBe(`sha384-${createHash('sha384').update(rawPayload).digest('base64')}`);
    expect(headers).toMatchObject({
      'access-control-allow-origin': '*',
      'cache-control': 'public, max-age=31536000, immutable',
      'content-type': 'text/javascript; charset=utf-8',
    });
  });

  it.each([
    ['an upgrade', '1.3.0'],
    ['another build of the same version', '1.2.3'],
  ])('keeps its bytes after %s', async (_change, version) => {
    const before = await openVault();
    const old = await published(before);
    await before.stop();

    const source = '"néw";';
    const after = await openVault({
      ...before.storage,
      assets: { ...ASSETS, version, [kind]: source },
    });
    const bodyOf = async (url: string) => (await after.inject({ url })).body;
    expect(await bodyOf(old.path)).toBe(ASSETS[kind]);
    expect(await bodyOf((await published(after)).path)).toBe(source);
    expect(await bodyOf(`/v1/${kind}.js`)).toBe(source);
  });

  it('is stored once, however often the vault starts', async () => {
    const first = await openVault();
    await first.stop();
    expect(await (await openVault(first.storage)).count('sdk_scripts')).toBe(3);
  });

  it.each(['1.2.3.js', '1.2.3-0123456789abcdef.js', '%00'])(
    'named %s is refused, uncached',
    async (release) => {
      const reply = await (await openVault()).inject({ url: `/v1/${kind}-${release}` });
      expect([reply.statusCode, reply.headers['cache-control']]).toEqual([404, 'no-store']);
      expect(reply.json().detail).toContain(`/v1/${kind}.json`);
    },
  );
});
