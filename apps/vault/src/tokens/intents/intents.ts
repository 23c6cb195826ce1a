import {
  authorize,
  isInBrowser,
  type Actor,
  type AuditEntry,
  type Caller,
} from '../../access/index.js';
import { HOUR, showInReply, VaultError, type Transaction } from '../../platform/index.js';
import { INTENT_NOT_FOUND, type TokenContext } from '../records/context.js';
import type { Call } from '../records/creation.js';
import { presentToken } from '../records/present.js';
import { createViewer } from '../records/read.js';
import type { TokenReply } from '../records/replies.js';
import { newDraft } from '../records/token.js';
import type { IntentReply, IntentRequest } from './schemas.js';

const INTENT_LIFETIME = 24 * HOUR;

/** Token intents: data that is held for a day, without becoming a token. */
export interface Intents {
  create(call: Call, request: IntentRequest, isFreeText?: boolean): Promise<IntentReply>;
  read(caller: Caller, id: string): Promise<IntentReply>;
  /** The intents with their data, for the proxy to send on. An unknown id is left out. */
  use(caller: Caller, ids: readonly string[], actor?: Actor): Promise<Map<string, TokenReply>>;
  delete(tx: Transaction, caller: Caller, id: string): Promise<void>;
}

const notFound = () => new VaultError('not_found', INTENT_NOT_FOUND);

const entry = (entityId: string, operation: string): AuditEntry => ({
  entityType: 'token_intent',
  entityId,
  operation,
});

function withoutData(reply: TokenReply): IntentReply {
  const { id, type, card, bank, iban, fingerprint, created_by, created_at, expires_at } = reply;
  return { id, type, card, bank, iban, fingerprint, created_by, created_at, expires_at };
}

export function createIntents(context: TokenContext): Intents {
  const { database, intentStore: store, derive, audit, now } = context;
  const viewer = createViewer(context, store, 'token_intent');

  return {
    async create({ tx, caller, evaluator }, request, isFreeText) {
      if (caller.is_checkout && request.type !== 'card') {
        throw new VaultError(
          'forbidden',
          "A checkout session's key creates intents of type card only.",
        );
      }
      const time = now();
      const draft = newDraft({ ...request, expires_at: time + INTENT_LIFETIME }, caller.id, time);
      if (isFreeText) draft.settings.is_free_text = true;
      const transform = authorize(caller, 'token-intent:create', { containers: draft.containers });
      const intent = derive(draft, evaluator, []);
      await store.insert(tx, intent);
      await audit.record(tx, caller, entry(intent.id, 'create'));
      showInReply(tx, intent.seq, intent.expiresAt);
      return withoutData(presentToken(intent, caller, transform, context.bins));
    },

    async read(caller, id) {
      authorize(caller, 'token-intent:read');
      const intent = await store.find(database.reader, id);
      const isPage = isInBrowser(caller);
      if (!intent || (isPage && intent.createdBy !== caller.id)) throw notFound();
      const granted = authorize(caller, 'token-intent:read', intent);
      // A transform can turn any text into a card number, which the summary would read out.
      const transform = isPage && intent.settings.is_free_text ? 'redact' : granted;
      await audit.append(caller, entry(id, 'read'));
      return withoutData(presentToken(intent, caller, transform, context.bins));
    },

    use: (caller, ids, actor) => viewer.showByIds(caller, 'token:use', ids, actor),

    async delete(tx, caller, id) {
      authorize(caller, 'token-intent:delete');
      const intent = await store.findFiling(tx, id);
      if (!intent) throw notFound();
      authorize(caller, 'token-intent:delete', intent);
      await store.delete(tx, intent);
      await audit.record(tx, caller, entry(id, 'delete'));
    },
  };
}
