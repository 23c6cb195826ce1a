import { expect } from 'vitest';
import { startVault } from '../../../../test/support/harness.js';

export const NUMBER = '4242424242424242';
export const CARD_FORMAT = { preset: 'card', options: { keep_last: 4, show_last: 4 } };

export const encode = (text: string) => Buffer.from(text).toString('base64');
export const decode = (encoded: string) => Buffer.from(encoded, 'base64').toString();

export const toEncrypt = (text: string) => ({ alg: 'AES', mode: 'FPE', plain: encode(text) });
export const toDecrypt = (text: string) => ({ alg: 'AES', mode: 'FPE', cipher: encode(text) });

/** A vault with a key named `cards`, and that key's token for `NUMBER`. */
export async function startWithKey(options?: Parameters<typeof startVault>[0]) {
  const vault = await startVault(options);

  async function createKey(name: string, settings: object = {}): Promise<string> {
    const method = 'value' in settings ? 'put' : 'post';
    const size = method === 'post' && { key_size: 256 };
    const key = { name, obj_type: 'AES', ...size, fpe: CARD_FORMAT, ...settings };
    const reply = await vault.manager[method]('/crypto/v1/keys', key);
    expect(reply.statusCode, reply.body).toBeLessThan(300);
    return reply.json().kid;
  }

  /** The operation and message of each audited use of a key. */
  async function usesOf(kid: string) {
    const rows = await vault.database.reader
      .selectFrom('audit_log')
      .select(['operation', 'message'])
      .where('entity_id', '=', kid)
      .where('actor_type', '!=', 'management')
      .orderBy('id')
      .execute();
    return rows.map(({ operation, message }) => `${operation} ${message}`);
  }

  const kid = await createKey('cards');
  const reply = await vault.backend.post(`/crypto/v1/keys/${kid}/encrypt`, toEncrypt(NUMBER));
  return { ...vault, createKey, usesOf, kid, token: decode(reply.json().cipher) };
}
