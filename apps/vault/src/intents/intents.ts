import { authorize } from '../access/authorize.js';
import type { Transform } from '../access/rules.js';
import type { Caller } from '../access/caller.js';
import { HOUR, type Clock } from '../clock.js';
import type { Database, Transaction } from '../db/database.js';
import { VaultError } from '../errors/vault-error.js';
import { presentToken, type TokenReply } from '../tokens/present.js';
import type { TokenStore } from '../tokens/store.js';
import { newToken, type Token } from '../tokens/token.js';
import type { IntentRequest } from './schemas.js';

const INTENT_LIFETIME = 24 * HOUR;

/** A token intent as the API shows it. No key sees its data. */
export type IntentReply = Omit<TokenReply, 'data' | 'containers' | 'metadata'>;

/** Token intents: data that is held for a day, without becoming a token. */
export interface Intents {
  create(tx: Transaction, caller: Caller, request: IntentRequest): Promise<IntentReply>;
  read(caller: Caller, id: string): Promise<IntentReply>;
  delete(caller: Caller, id: string): Promise<void>;
}

const notFound = () =>
  new VaultError('not_found', 'No token intent has this id. It may have expired or been deleted.');

function present(intent: Token, caller: Caller, transform: Transform): IntentReply {
  const reply = presentToken(intent, caller, transform);
  const { id, type, card, created_by, created_at, expires_at } = reply;
  return { id, type, card, created_by, created_at, expires_at };
}

export function createIntents(database: Database, store: TokenStore, now: Clock): Intents {
  return {
    async create(tx, caller, request) {
      const time = now();
      const intent = newToken({ ...request, expires_at: time + INTENT_LIFETIME }, caller.id, time);
      const transform = authorize(caller, 'token-intent:create', intent);
      await store.insert(tx, intent);
      return present(intent, caller, transform);
    },

    async read(caller, id) {
      authorize(caller, 'token-intent:read');
      const intent = await store.find(database.reader, id);
      if (!intent) throw notFound();
      return present(intent, caller, authorize(caller, 'token-intent:read', intent));
    },

    async delete(caller, id) {
      authorize(caller, 'token-intent:delete');
      await database.write(async (tx) => {
        const containers = await store.findContainers(tx, id);
        if (!containers) throw notFound();
        authorize(caller, 'token-intent:delete', { id, containers });
        await store.delete(tx, id);
      });
    },
  };
}
