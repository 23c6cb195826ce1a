import type { Audit, Caller } from '../../access/index.js';
import {
  invalidInput,
  mapYielding,
  parseInput,
  type Database,
  type Threads,
} from '../../platform/index.js';
import type { Guard } from '../customer-keys/guard.js';
import type { UsableKeys } from '../customer-keys/usable-keys.js';
import { findCall, type Call } from './calls.js';
import { createKeyUsage, type KeyUsage } from './key-usage.js';
import { authorizeAnyKeyUse } from './key-use.js';
import { runNested, type BatchResult } from './nested-batch.js';
import { attempt, type Outcome } from './outcome.js';
import { readBatch } from './read-batch.js';
import type { SingleItem } from './schemas.js';

export interface EncryptionContext {
  database: Database;
  keys: UsableKeys;
  guard: Guard;
  audit: Audit;
  threads: Threads;
}

/** Encrypts and decrypts outside any transaction, so that a long batch holds up no write. */
export interface Encryption {
  runOne(caller: Caller, call: Call, kid: string | undefined, body: unknown): Promise<object>;
  runKeyBatch(caller: Caller, call: Call, items: readonly unknown[]): Promise<Outcome[]>;
  runBatch(caller: Caller, body: unknown): Promise<BatchResult>;
}

const NOT_IN_BATCH =
  'A batch may only POST to /crypto/v1/encrypt, /crypto/v1/decrypt and /crypto/v1/keys/{kid}/encrypt or /decrypt.';

function runItem(usage: KeyUsage, { method, operation, body }: SingleItem): Promise<object> {
  const found = method.toUpperCase() === 'POST' && findCall(operation);
  if (!found) throw invalidInput([{ path: ['operation'], message: NOT_IN_BATCH }]);
  return found.call.run(usage, found.kid, parseInput(found.call.body, body));
}

export function createEncryption(context: EncryptionContext): Encryption {
  async function audited<Result>(caller: Caller, work: (usage: KeyUsage) => Promise<Result>) {
    const usage = createKeyUsage(context, context.database.reader, caller);
    const result = await work(usage);
    await context.audit.append(caller, ...usage.entries());
    return result;
  }

  return {
    async runOne(caller, call, kid, body) {
      authorizeAnyKeyUse(caller, call.use);
      return audited(caller, (usage) => call.run(usage, kid, body));
    },

    async runKeyBatch(caller, call, items) {
      authorizeAnyKeyUse(caller, call.use);
      return audited(caller, (usage) =>
        mapYielding(items, (item) =>
          attempt(() => {
            const { kid, request } = parseInput(call.item, item);
            return call.run(usage, kid, request);
          }),
        ),
      );
    },

    async runBatch(caller, body) {
      authorizeAnyKeyUse(caller, 'encrypt', 'decrypt');
      const request = await readBatch(body);
      return audited(caller, (usage) =>
        runNested(request, (item) => attempt(() => runItem(usage, item))),
      );
    },
  };
}
