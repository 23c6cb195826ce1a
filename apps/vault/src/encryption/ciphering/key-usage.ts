import { decrypting, encrypting, ValueError, type Scheme } from '@cloister/fpe';
import type { AuditEntry, Manager } from '../../access/index.js';
import { invalidInput, VaultError, type Reader, type Threads } from '../../platform/index.js';
import type { Guard } from '../customer-keys/guard.js';
import type { KeyReference, UsableKey, UsableKeys } from '../customer-keys/usable-keys.js';
import { runPaced } from '../run-paced.js';
import { authorizeKeyUse, cryptoAction, type Use } from './key-use.js';

/** One value to encrypt or decrypt. */
export interface Job {
  key: KeyReference;
  use: Use;
  text: string;
  isMasked?: boolean;
}

/** The keys that one request uses. Each is opened, authorized and guarded once. */
export interface KeyUsage {
  run(job: Job): Promise<{ kid: string; text: string; isInDoubt: boolean }>;
  /** What the audit log must hold before any result is shown. */
  entries(): AuditEntry[];
}

export const TEXT_FIELDS = { encrypt: 'plain', decrypt: 'cipher' } as const;

export function requireScheme({ scheme }: UsableKey): Scheme {
  if (scheme) return scheme;
  throw new VaultError('invalid', 'This key has no format. Use one that was created with "fpe".');
}

async function apply(
  key: UsableKey,
  { use, text }: Job,
  masked: boolean,
  threads: Threads,
): Promise<string> {
  try {
    return await runPaced(
      use === 'encrypt'
        ? encrypting(requireScheme(key), key.material, text)
        : decrypting(requireScheme(key), key.material, text, { masked }),
      threads,
    );
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw invalidInput([{ path: [TEXT_FIELDS[use]], message: error.message }]);
  }
}

export function createKeyUsage(
  { keys, guard, threads }: { keys: UsableKeys; guard: Guard; threads: Threads },
  db: Reader,
  caller: Manager,
): KeyUsage {
  const opened = new Map<string, Promise<UsableKey>>();
  const tallies = new Map<string, { kid: string; operation: string; count: number }>();

  function tally(kid: string, operation: string): void {
    const name = `${operation} ${kid}`;
    tallies.set(name, { kid, operation, count: (tallies.get(name)?.count ?? 0) + 1 });
  }

  async function open({ key: reference, use }: Job): Promise<UsableKey> {
    const key = await keys.open(db, reference, use);
    try {
      const { isMaskedOnly } = authorizeKeyUse(caller, key, use);
      await guard(db, caller, cryptoAction(key));
      return { ...key, isMaskedOnly };
    } catch (error) {
      // A batch answers 200, so the hook that logs refusals would miss this one.
      if (error instanceof VaultError && error.code === 'forbidden') tally(key.kid, 'refuse');
      throw error;
    }
  }

  function openOnce(job: Job): Promise<UsableKey> {
    const name = job.use + JSON.stringify(job.key);
    const key = opened.get(name) ?? open(job);
    opened.set(name, key);
    return key;
  }

  return {
    async run(job) {
      const key = await openOnce(job);
      const isMasked = key.isMaskedOnly || job.isMasked === true;
      const text = await apply(key, job, isMasked, threads);
      tally(key.kid, isMasked ? 'decrypt_masked' : job.use);
      return { kid: key.kid, text, isInDoubt: key.isInDoubt };
    },

    entries: () =>
      Array.from(tallies.values(), ({ kid, operation, count }) => ({
        entityType: 'key',
        entityId: kid,
        operation,
        message: operation === 'refuse' ? 'In a batch.' : `Values: ${count}.`,
      })),
  };
}
