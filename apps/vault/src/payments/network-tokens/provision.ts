import { randomUUID } from 'node:crypto';
import type { Actor } from '../../access/index.js';
import { HOUR, VaultError, type Transaction } from '../../platform/index.js';
import { summarizeCard } from '../../tokens/index.js';
import type { Card } from './cards.js';
import { entry, requireProvider, type NetworkTokenContext } from './context.js';
import { announce } from './events.js';
import { hasExpired, type ProvisionOrder } from './providers/provider.js';
import { ProvisionRefusal } from './providers/refusal.js';
import { slotFor, type NetworkToken } from './record.js';
import type { ProvisionRequest } from './schemas.js';

type Details = Omit<ProvisionRequest, 'data' | 'token_id' | 'token_intent_id'>;

interface Result {
  token: NetworkToken;
  isNew: boolean;
}

export interface Provisioner {
  /** The card's network token. The provider is asked only if there is none, or it has lapsed. */
  ensure(card: Card, details: Details, actor: Actor): Promise<Result>;
  /** The same for a payment, which does not ask about a card that has been given up. */
  ensureUnlessRefused(card: Card, actor: Actor): Promise<NetworkToken | undefined>;
}

export const hasLapsed = ({ status, data }: NetworkToken, time: number): boolean =>
  status === 'inactive' || (status === 'active' && hasExpired(data, time));

function orderFor({ data }: Card, details: Details): ProvisionOrder {
  const expiration_month = details.expiration_month ?? data.expiration_month;
  const expiration_year = details.expiration_year ?? data.expiration_year;
  if (!expiration_month || !expiration_year) throw new ProvisionRefusal('CARD_DATA_MISSING');
  return {
    data: { number: data.number, expiration_month, expiration_year, cvc: data.cvc },
    merchant_id: details.merchant_id ?? undefined,
    cardholder_info: details.cardholder_info ?? undefined,
  };
}

export function createProvisioner(context: NetworkTokenContext): Provisioner {
  const { database, keyring, store, refusedCards, audit, now } = context;
  const underWay = new Map<string, Promise<Result>>();

  const hash = (...parts: string[]) =>
    keyring.hash('fingerprint', [...parts, requireProvider(context).name]).toString('hex');
  const slotOf = ({ holder, numberHash }: Card, { merchant_id }: Details) =>
    slotFor(keyring, requireProvider(context).name, holder?.seq ?? numberHash, merchant_id ?? '');
  /** With the expiry in it, a card that has been corrected or reissued is asked about afresh. */
  const refusalKeyOf = ({ data, merchant_id = '' }: ProvisionOrder) =>
    hash(
      'network token refusal',
      data.number,
      `${data.expiration_month}/${data.expiration_year}`,
      merchant_id,
    );

  const serves = (token: NetworkToken, { numberHash }: { numberHash: string }) =>
    token.numberHash === numberHash && !hasLapsed(token, now());

  async function findServing(card: Card, details: Details) {
    const [token] = await store.findBy('slot', [slotOf(card, details)]);
    return token && serves(token, card) ? token : undefined;
  }

  /** Whatever is not kept is stored retired, so that it is deleted at the provider too. */
  async function save(tx: Transaction, fresh: NetworkToken, actor: Actor) {
    const present = await store.lock(tx, fresh.slot);
    if (present && serves(present, fresh)) {
      await store.insertRetired(tx, fresh);
      return { token: present, isNew: false };
    }
    if (present?.reference === fresh.reference) {
      const { id, createdAt, createdBy } = present;
      const token = { ...fresh, id, createdAt, createdBy, modifiedBy: actor.id, modifiedAt: now() };
      await store.replace(tx, token);
      await audit.record(tx, actor, entry(token, 'update', token.status));
      await announce(context, tx, 'network_token.updated', token);
      return { token, isNew: false };
    }
    if (present) {
      await store.retire(tx, present.id);
      await audit.record(tx, actor, entry(present, 'delete', 'Replaced.'));
      await announce(context, tx, 'network_token.deleted', present);
    }
    if (!(await store.insert(tx, fresh))) return undefined;
    await audit.record(tx, actor, entry(fresh, 'create', fresh.provider));
    await announce(context, tx, 'network_token.created', fresh);
    return { token: fresh, isNew: true };
  }

  async function provision(card: Card, order: ProvisionOrder, actor: Actor): Promise<Result> {
    const provider = requireProvider(context);
    const { holder, numberHash } = card;
    await audit.append(actor, {
      entityType: holder?.type ?? 'network_token',
      entityId: holder?.id,
      operation: 'provision',
      message: provider.name,
    });
    const provisioned = await provider.provision(order).catch(async (error: unknown) => {
      if (error instanceof ProvisionRefusal)
        await refusedCards.note(refusalKeyOf(order), error.retries);
      throw error;
    });
    const fresh: NetworkToken = {
      ...provisioned,
      id: randomUUID(),
      slot: slotOf(card, order),
      provider: provider.name,
      holder,
      merchantId: order.merchant_id,
      numberHash,
      card: summarizeCard(order.data, 8),
      createdBy: actor.id,
      createdAt: now(),
    };
    const result = await database.write((tx) => save(tx, fresh, actor));
    if (!result) throw new VaultError('conflict', 'The card was deleted during this request.');
    if (hasLapsed(fresh, now())) await refusedCards.note(refusalKeyOf(order), 0, HOUR);
    return result;
  }

  /** Requests that arrive together share one call. Between vaults, `save` picks the winner. */
  async function provisionOnce(card: Card, order: ProvisionOrder, actor: Actor): Promise<Result> {
    const key = slotOf(card, order) + refusalKeyOf(order);
    const first = underWay.get(key);
    if (first) return { ...(await first), isNew: false };
    const result = provision(card, order, actor).finally(() => underWay.delete(key));
    underWay.set(key, result);
    return result;
  }

  return {
    async ensure(card, details, actor) {
      const token = await findServing(card, details);
      return token ? { token, isNew: false } : provisionOnce(card, orderFor(card, details), actor);
    },

    async ensureUnlessRefused(card, actor) {
      const token = await findServing(card, {});
      if (token) return token;
      const order = orderFor(card, {});
      if (await refusedCards.isGivenUp(refusalKeyOf(order))) return undefined;
      return (await provisionOnce(card, order, actor)).token;
    },
  };
}
