import { HOUR, type Clock } from '../clock.js';
import type { Database, Transaction } from '../database/database.js';
import { VaultError } from '../errors/vault-error.js';
import { decrypt, encrypt } from '../keyring/aes-gcm.js';
import { corruptRecord, type Keyring } from '../keyring/keyring.js';
import { claim, getRecord, saveReply } from './queries.js';
import { hasExpiredSubject, noteSubjects } from './subjects.js';

const RECORD_LIFETIME = 24 * HOUR;

/** One try at a request that may be sent again. */
export interface Attempt {
  applicationId: string;
  key: string;
  /** Everything that a repeat must share with the first try. */
  request: string;
}

/**
 * Runs `work` and gives its reply, or gives the reply of an earlier attempt with the same key.
 * The record shares the transaction of the work: both are kept, or neither.
 */
export type WriteOnce = (
  attempt: Attempt | undefined,
  work: (tx: Transaction) => Promise<string>,
) => Promise<string>;

export function createWriteOnce(database: Database, keyring: Keyring, now: Clock): WriteOnce {
  return (attempt, work) => {
    if (!attempt) return database.write(work);

    // All three depend on the caller's key, which is not stored. Without it, not even the master
    // key opens the reply, or tests guesses at a security code against the request's hash.
    const derive = (...parts: string[]) =>
      keyring.hash('idempotency', [attempt.applicationId, attempt.key, ...parts]);
    const id = derive('id').toString('base64url');
    const requestHash = derive('request', attempt.request);
    const replyKey = derive('reply');

    async function replay(tx: Transaction): Promise<string> {
      const record = await getRecord(tx, id);
      if (!requestHash.equals(record.request_hash)) {
        throw new VaultError(
          'conflict',
          'This idempotency key was used for a different request. Give each request its own key.',
        );
      }
      if (!record.reply || (await hasExpiredSubject(tx, id, now()))) {
        throw new VaultError(
          'conflict',
          'This request was carried out before, and what it made has since been deleted or has expired. To make it again, use a new idempotency key.',
        );
      }
      const reply = decrypt(replyKey, record.reply, id);
      if (!reply) throw corruptRecord();
      return reply.toString();
    }

    return database.write(async (tx) => {
      const expires_at = now() + RECORD_LIFETIME;
      const record = { id, request_hash: requestHash, reply: null, expires_at };
      if (!(await claim(tx, record, now()))) return replay(tx);
      const reply = await noteSubjects(tx, id, work);
      await saveReply(tx, id, encrypt(replyKey, Buffer.from(reply), id));
      return reply;
    });
  };
}
