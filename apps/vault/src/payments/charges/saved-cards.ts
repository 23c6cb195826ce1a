import { isDeepStrictEqual } from 'node:util';
import type { Actor, RowSignatures } from '../../access/index.js';
import type { Reader, SavedCardRow, Transaction } from '../../platform/index.js';
import {
  createEvaluator,
  newDraft,
  tokenLock,
  type Token,
  type TokenContext,
} from '../../tokens/index.js';
import { isCard, type Card } from './card.js';
import { findSavedCard, listSavedCards, putSavedCard, type Customer } from './queries.js';

/** A card token, with whose it is and how it was first charged. */
export interface SavedCard extends SavedCardRow {
  card: Card;
}

type FirstCharge = Pick<SavedCardRow, keyof Customer | 'network' | 'network_transaction_id'>;

/** Without `customer_id`, any customer of the application. With null, none. */
interface Owner {
  application_id: string;
  customer_id?: string | null;
}

export interface SavedCards {
  /** Newest first. */
  list(db: Reader, customer: Customer): Promise<SavedCard[]>;
  /** The card, if it is `owner`'s. Other writes are kept off its token until `tx` ends. */
  hold(tx: Transaction, owner: Owner, id: string): Promise<SavedCard | undefined>;
  /** Saves an intent's card, once for each customer and number. Gives its token's id. */
  save(tx: Transaction, actor: Actor, intent: Token, charge: FirstCharge): Promise<string>;
  /** Deletes the token. Says whether `owner` had such a card. */
  delete(tx: Transaction, actor: Actor, owner: Customer, id: string): Promise<boolean>;
}

export function createSavedCards(
  dependencies: TokenContext & { signatures: RowSignatures },
): SavedCards {
  const { database, tokenStore, signatures, derive, audit, now } = dependencies;
  const record = (tx: Transaction, actor: Actor, operation: string, entityId: string) =>
    audit.record(tx, actor, { entityType: 'token', entityId, operation, message: 'A saved card.' });

  const list: SavedCards['list'] = async (db, customer) => {
    const rows = await listSavedCards(db, signatures, customer);
    const tokens = await tokenStore.findMany(
      db,
      rows.map((row) => row.token_id),
    );
    return tokens
      .filter(isCard)
      .sort((a, b) => (a.seq < b.seq ? 1 : -1))
      .flatMap((card) =>
        rows.filter((row) => row.token_id === card.id).map((row) => ({ ...row, card })),
      );
  };

  const hold: SavedCards['hold'] = async (tx, owner, id) => {
    await database.lock(tx, tokenLock(id));
    const row = await findSavedCard(tx, id);
    if (row?.application_id !== owner.application_id) return undefined;
    if (owner.customer_id !== undefined && owner.customer_id !== row.customer_id) return undefined;
    signatures.verify('saved_cards', row);
    const card = await tokenStore.find(tx, id);
    return card && isCard(card) ? { ...row, card } : undefined;
  };

  async function createToken(tx: Transaction, actor: Actor, { data }: Token, owner: Customer) {
    const draft = newDraft({ type: 'card', data }, owner.application_id, now());
    await tokenStore.insert(tx, derive(draft, createEvaluator(), []));
    await record(tx, actor, 'create', draft.id);
    return draft.id;
  }

  /** A reissued card keeps its number, and brings a new expiry. */
  async function renewToken(tx: Transaction, actor: Actor, { data }: Token, saved: SavedCard) {
    if (!isDeepStrictEqual(data, saved.card.data)) {
      const draft = { ...saved.card, data, modifiedBy: saved.application_id, modifiedAt: now() };
      await tokenStore.replace(tx, derive(draft, createEvaluator(), []));
      await record(tx, actor, 'update', draft.id);
    }
    return saved.token_id;
  }

  return {
    list,
    hold,

    async save(tx, actor, intent, charge) {
      const { application_id, customer_id, network } = charge;
      const { fingerprint } = intent;
      await database.lock(tx, `saved-cards/${application_id}/${customer_id}`);
      const twin = (await listSavedCards(tx, signatures, charge)).find(
        (it) => it.fingerprint === fingerprint,
      );
      const saved = twin && (await hold(tx, charge, twin.token_id));
      const token_id = await (saved
        ? renewToken(tx, actor, intent, saved)
        : createToken(tx, actor, intent, charge));

      const earlier = saved?.network === network ? saved.network_transaction_id : null;
      const network_transaction_id = earlier ?? charge.network_transaction_id;
      const row = {
        token_id,
        application_id,
        customer_id,
        fingerprint,
        network,
        network_transaction_id,
      };
      await putSavedCard(tx, signatures.sign('saved_cards', row));
      return token_id;
    },

    async delete(tx, actor, owner, id) {
      const saved = await hold(tx, owner, id);
      if (!saved) return false;
      await tokenStore.delete(tx, saved.card);
      await record(tx, actor, 'delete', id);
      return true;
    },
  };
}
