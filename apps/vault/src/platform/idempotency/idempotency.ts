import { HOUR, type Clock } from '../clock.js';
import { type Database, type Reader, type Transaction } from '../database/database.js';
import type { IdempotencyRow } from '../database/tables.js';
import { VaultError } from '../errors/vault-error.js';
import { decrypt, encrypt } from '../keyring/aes-gcm.js';
import { corruptRecord, type Keyring } from '../keyring/keyring.js';
import { claim, findRecord, saveReply } from './queries.js';
import { hasExpiredSubject, noteSubjects } from './subjects.js';

const RECORD_LIFETIME = 24 * HOUR;

/** One try at a request that may be sent again. */
export interface Attempt {
  applicationId: string;
  key: string;
  /** Everything that a repeat must share with the first try. */
  request: string;
}

/** The one time that an attempt's request is carried out. */
export interface Once {
  /** The reply of an earlier attempt with the same key, if one has been committed. */
  replay(): Promise<string | undefined>;
  /**
   * Runs `work` and gives its reply, or gives that of an earlier attempt. The record shares the
   * transaction of the work: both are kept, or neither.
   */
  write(work: (tx: Transaction) => Promise<string>): Promise<string>;
}

const ERASED =
  'This request was carried out before, and what it made has since been deleted or has expired. To make it again, use a new idempotency key.';

export function onceFor(
  { database, keyring, now }: { database: Database; keyring: Keyring; now: Clock },
  attempt: Attempt,
): Once {
  // All three depend on the caller's key, which is not stored. Without it, not even the master
  // key opens the reply, or tests guesses at a security code against the request's hash.
  const derive = (...parts: string[]) =>
    keyring.hash('idempotency', [attempt.applicationId, attempt.key, ...parts]);
  const id = derive('id').toString('base64url');
  const requestHash = derive('request', attempt.request);
  const replyKey = derive('reply');

  async function replyIn(db: Reader, record: IdempotencyRow): Promise<string> {
    if (!requestHash.equals(record.request_hash)) {
      throw new VaultError(
        'conflict',
        'This idempotency key was used for a different request. Give each request its own key.',
      );
    }
    if (!record.reply || (await hasExpiredSubject(db, id, now())))
      throw new VaultError('conflict', ERASED);
    const reply = decrypt(replyKey, record.reply, id);
    if (!reply) throw corruptRecord();
    return reply.toString();
  }

  return {
    async replay() {
      const record = await findRecord(database.reader, id);
      return record && record.expires_at > now() ? replyIn(database.reader, record) : undefined;
    },

    write: (work) =>
      database.write(async (tx) => {
        const expires_at = now() + RECORD_LIFETIME;
        const record = { id, request_hash: requestHash, reply: null, expires_at };
        const earlier = await claim(tx, record, now());
        if (earlier) return replyIn(tx, earlier);
        const reply = await noteSubjects(tx, id, work);
        await saveReply(tx, encrypt(replyKey, Buffer.from(reply), id), id);
        return reply;
      }),
  };
}
