import {
  CARD_FORMAT,
  NUMBER,
  toDecrypt,
  toEncrypt,
} from '../../../src/encryption/ciphering/test-support/setup.js';
import type { Script } from './script.js';

/** A token whose id is encrypted under a key, which therefore cannot be destroyed. */
export async function encryption({ manager, backend }: Script): Promise<void> {
  const key = { name: 'Token ids', obj_type: 'AES', key_size: 256, fpe: CARD_FORMAT };
  const { kid } = await manager.write('POST /crypto/v1/keys', key);
  const request = { type: 'token', data: NUMBER, id: "{{ data | fpe_encrypt: 'Token ids' }}" };
  const { id } = await backend.write('POST /tokens', request);

  const path = `/crypto/v1/keys/${kid}`;
  backend.reads(`POST ${path}/encrypt`, { cipher: toDecrypt(id).cipher }, toEncrypt(NUMBER));
  backend.reads(`POST ${path}/decrypt`, { plain: toEncrypt(NUMBER).plain }, toDecrypt(id));
  manager.isRefused(`POST ${path}/destroy`, 409);
}
