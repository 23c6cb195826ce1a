import { isDeepStrictEqual } from 'node:util';
import type { Actor, RowSignatures } from '../../access/index.js';
import type { Reader, SavedCardRow, Transaction } from '../../platform/index.js';
import {
  newDraft,
  tokenLock,
  type CardData,
  type Evaluator,
  type Token,
  type TokenContext,
} from '../../tokens/index.js';
import { describeCard, isCard, type Card } from './card.js';
import {
  findFirstBrand,
  findSavedCard,
  listSavedCards,
  putSavedCard,
  type Customer,
} from './queries.js';

/** A card token, with whose it is and how it was first charged. */
export interface SavedCard extends SavedCardRow {
  card: Card;
}

type FirstCharge = Pick<
  SavedCardRow,
  keyof Customer | 'network' | 'network_transaction_id' | 'network_link_id'
>;

/** Without `customer_id`, any customer of the application. With null, none. */
interface Owner {
  application_id: string;
  customer_id?: string | null;
}

/** A customer's cards go by the number that each token has now, as a patch may have changed it. */
export interface SavedCards {
  /** Newest first, and each number once. It logs that `actor` has read them. */
  show(actor: Actor, customer: Customer): Promise<SavedCard[]>;
  /** The card, if it is `owner`'s. Other writes are kept off its token until `tx` ends. */
  hold(tx: Transaction, owner: Owner, id: string): Promise<SavedCard | undefined>;
  /** Saves an intent's card, once for each customer and number. Gives its token. */
  save(call: Saving, intent: Token, charge: FirstCharge): Promise<Token>;
  /** Deletes the token, and any other of `owner`'s with its number. Says whether there was one. */
  delete(tx: Transaction, actor: Actor, owner: Customer, id: string): Promise<boolean>;
}

/** The write that saves a card, and on whose behalf. */
export interface Saving {
  tx: Transaction;
  actor: Actor;
  evaluator: Evaluator;
}

const entry = (operation: string, entityId: string) =>
  ({ entityType: 'token', entityId, operation, message: 'A saved card.' }) as const;

const numberOf = ({ data }: Token) => (data as CardData).number;

export function createSavedCards(
  dependencies: TokenContext & { signatures: RowSignatures },
): SavedCards {
  const { database, tokenStore, signatures, derive, bins, announce, audit, now } = dependencies;

  /** `row` without what it knew of a number that its card no longer has. */
  async function asItIsNow(db: Reader, row: SavedCardRow, card: Card): Promise<SavedCard> {
    if (row.fingerprint === card.fingerprint) return { ...row, card };
    const { brand } = describeCard(card);
    const networks = [brand, ...bins.networksOf(card.data.number.slice(0, 6))];
    if (networks.includes(row.network ?? (await findFirstBrand(db, row)))) return { ...row, card };
    return { ...row, card, network: null, network_transaction_id: null, network_link_id: null };
  }

  /** The cards of `rows`, newest first. */
  async function open(db: Reader, rows: SavedCardRow[]): Promise<SavedCard[]> {
    const byId = new Map(rows.map((row) => [row.token_id, row]));
    const tokens = await tokenStore.findMany(db, [...byId.keys()]);
    const cards: SavedCard[] = [];
    for (const card of tokens.filter(isCard).sort((a, b) => (a.seq < b.seq ? 1 : -1))) {
      const row = byId.get(card.id);
      if (row) cards.push(await asItIsNow(db, row, card));
    }
    return cards;
  }

  const hold: SavedCards['hold'] = async (tx, owner, id) => {
    await database.lock(tx, tokenLock(id));
    const row = await findSavedCard(tx, id);
    if (row?.application_id !== owner.application_id) return undefined;
    if (owner.customer_id !== undefined && owner.customer_id !== row.customer_id) return undefined;
    signatures.verify('saved_cards', row);
    return (await open(tx, [row]))[0];
  };

  /** The customer's rows, and the cards among them that have `number`. All of them are held. */
  async function holdTwins(tx: Transaction, customer: Customer, number: string) {
    await database.lock(tx, `saved-cards/${customer.application_id}/${customer.customer_id}`);
    const rows = await listSavedCards(tx, signatures, customer);
    await database.lock(tx, ...rows.map(({ token_id }) => tokenLock(token_id)));
    return { rows, twins: (await open(tx, rows)).filter(({ card }) => numberOf(card) === number) };
  }

  async function createToken({ tx, actor, evaluator }: Saving, { data }: Token, owner: Customer) {
    const token = derive(
      newDraft({ type: 'card', data }, owner.application_id, now()),
      evaluator,
      [],
    );
    await tokenStore.insert(tx, token);
    await audit.record(tx, actor, entry('create', token.id));
    await announce(tx, 'token.created', [token]);
    return token;
  }

  /** A reissued card keeps its number, and brings a new expiry. */
  async function renewToken({ tx, actor, evaluator }: Saving, { data }: Token, saved: SavedCard) {
    if (isDeepStrictEqual(data, saved.card.data)) return saved.card;
    const draft = { ...saved.card, data, modifiedBy: saved.application_id, modifiedAt: now() };
    const token = derive(draft, evaluator, []);
    await tokenStore.replace(tx, token);
    await audit.record(tx, actor, entry('update', token.id));
    await announce(tx, 'token.updated', [token]);
    return token;
  }

  const put = (tx: Transaction, row: Omit<SavedCardRow, 'signature'>) =>
    putSavedCard(tx, signatures.sign('saved_cards', row));

  return {
    hold,

    async show(actor, customer) {
      const { reader } = database;
      const cards = (await open(reader, await listSavedCards(reader, signatures, customer))).filter(
        ({ card }, at, all) => all.findIndex((it) => numberOf(it.card) === numberOf(card)) === at,
      );
      await audit.append(actor, ...cards.map(({ token_id }) => entry('read', token_id)));
      return cards;
    },

    async save(call, intent, charge) {
      const { tx } = call;
      const { application_id, customer_id, network } = charge;
      const { fingerprint } = intent;
      const { rows, twins } = await holdTwins(tx, charge, numberOf(intent));
      const [saved] = twins;
      const token = await (saved
        ? renewToken(call, intent, saved)
        : createToken(call, intent, charge));

      // A card that has left this number gives up its place in the customer's unique index.
      const former = rows.find((it) => it.fingerprint === fingerprint && it.token_id !== token.id);
      if (former) await put(tx, { ...former, fingerprint: `changed/${former.token_id}` });

      // The two ids belong to one charge. A card from before there were link ids takes the new pair.
      const gainsLink = charge.network_link_id !== null && saved?.network_link_id === null;
      const keepsFirst = saved?.network === network && saved.network_transaction_id && !gainsLink;
      const { network_transaction_id, network_link_id } = keepsFirst ? saved : charge;
      const first = { network, network_transaction_id, network_link_id };
      await put(tx, { token_id: token.id, application_id, customer_id, fingerprint, ...first });
      return token;
    },

    async delete(tx, actor, owner, id) {
      const saved = await hold(tx, owner, id);
      if (!saved) return false;
      for (const { card } of (await holdTwins(tx, owner, numberOf(saved.card))).twins) {
        await tokenStore.delete(tx, card);
        await audit.record(tx, actor, entry('delete', card.id));
      }
      return true;
    },
  };
}
