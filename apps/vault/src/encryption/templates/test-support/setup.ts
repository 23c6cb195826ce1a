import { expect } from 'vitest';
import { startVault } from '../../../../test/support/harness.js';

export const CARD = '4242-4242-4242-4242';
export const NAMES = { tokengroup: 'Shop', tokentemplate: 'Credit Card' };
export const TEMPLATE = { group: 'Shop', name: 'Credit Card', format: 'FF1-luhn' };
export const TOKENIZE = '/vts/rest/v2.0/tokenize';
export const DETOKENIZE = '/vts/rest/v2.0/detokenize';

/** A vault with a group, its key and a template, and an application that sees whole values. */
export async function startWithTemplate(settings = {}, keySettings = {}) {
  const vault = await startVault();

  async function manage(url: string, body: object) {
    const reply = await vault.manager.post(url, body);
    expect(reply.statusCode, reply.body).toBeLessThan(300);
    return reply.body && reply.json();
  }

  const { group_id } = await manage('/sys/v1/groups', { name: 'Shop', key_name: 'shop' });
  const key = { name: 'shop', obj_type: 'AES', key_size: 256, group_id, ...keySettings };
  const { kid } = await manage('/crypto/v1/keys', key);
  const template = await manage('/templates', { ...TEMPLATE, ...settings });
  const app = await vault.createApp({
    type: 'private',
    permissions: ['key:encrypt', 'key:decrypt'],
    mask: { reveal: true },
  });
  return {
    ...vault,
    manage,
    group_id,
    kid,
    template,
    app,
    tokenize: async (data: unknown = CARD, names = {}) =>
      (await app.post(TOKENIZE, { ...NAMES, ...names, data })).json(),
    detokenize: async (token: unknown, client = app) =>
      (await client.post(DETOKENIZE, { ...NAMES, token })).json(),
  };
}
