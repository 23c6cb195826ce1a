import { VaultError } from '../../platform/index.js';
import type { Key, KeyOp, State } from './key.js';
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
  return {
    async open(db, reference, use) {
      const key = await store.get(db, reference);
      const { kid, group_id = null, fpe, key_ops } = key.info;
      return {
        kid,
        groupId: group_id,
        material: Buffer.from(materialFor(key, use), 'base64'),
        scheme: fpe && schemeOf(fpe),
        isMaskedOnly: key_ops.includes('MASKDECRYPT') && !key_ops.includes('DECRYPT'),
      };
    },
  };
}
