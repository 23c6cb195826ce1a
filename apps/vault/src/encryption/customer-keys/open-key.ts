import { VaultError, type Reader } from '../../platform/index.js';
import type { Key, KeyInfo, KeyOp, State } from './key.js';
import { createHadOtherKey } from './queries.js';
import { schemeOf } from './schemes.js';
import type { KeyStore } from './store.js';
import type { UsableKeys } from './usable-keys.js';

/** For each use, the states that allow it, and the key_ops of which a key needs one. */
const USES = {
  encrypt: { states: ['Active'], ops: ['ENCRYPT'] },
  decrypt: { states: ['Active', 'Deactivated', 'Compromised'], ops: ['DECRYPT', 'MASKDECRYPT'] },
  export: { states: ['Active', 'Deactivated', 'Compromised'], ops: ['EXPORT'] },
} satisfies Record<string, { states: State[]; ops: KeyOp[] }>;

/** The key's material in base64, if the key may be put to `use`. */
export function materialFor({ info, value }: Key, use: keyof typeof USES): string {
  const { states, ops } = USES[use];
  const refusal = (cause: string) =>
    new VaultError('invalid', `This key ${cause}, so it does not ${use}.`);

  if (!value || !states.some((it) => it === info.state)) throw refusal(`is ${info.state}`);
  if (!info.enabled) throw refusal('is disabled');
  if (!ops.some((op) => info.key_ops.includes(op)))
    throw refusal(`lacks ${ops.join(' or ')} in its key_ops`);
  return value;
}

export function createUsableKeys(store: KeyStore): UsableKeys {
  const hadOtherKey = createHadOtherKey();

  async function isNameReused(db: Reader, { kid, name, links }: KeyInfo): Promise<boolean> {
    // The links also tell of a rotation from before names were noted.
    const tookName = links?.replaced !== undefined && links.replacement === undefined;
    return tookName || hadOtherKey(db, name, kid);
  }

  return {
    async open(db, reference, use) {
      const key = await store.get(db, reference);
      const { kid, group_id = null, fpe, key_ops } = key.info;
      const decryptsByName = use === 'decrypt' && 'name' in reference;
      if (decryptsByName && key.info.decrypt_by_name === false) {
        const message = 'This key does not decrypt by name. Give the kid that came with the token.';
        throw new VaultError('invalid', message);
      }
      return {
        kid,
        groupId: group_id,
        material: Buffer.from(materialFor(key, use), 'base64'),
        scheme: fpe && (await schemeOf(fpe)),
        isMaskedOnly: key_ops.includes('MASKDECRYPT') && !key_ops.includes('DECRYPT'),
        isInDoubt: decryptsByName && (await isNameReused(db, key.info)),
      };
    },
  };
}
