import { authorize, decide, type Caller, type Permission } from '../../access/index.js';
import {
  byGivenId,
  idSchema,
  invalidInput,
  showInReply,
  type Transaction,
} from '../../platform/index.js';
import { DEFAULT_FILING, type Card, type Filing } from './cards.js';
import {
  entry,
  networkTokenNotFound,
  requireProvider,
  type NetworkTokenContext,
} from './context.js';
import { announce } from './events.js';
import { changeStatus, fetchCryptogram, requireActive, type Transition } from './lifecycle.js';
import { presentNetworkToken } from './present.js';
import type { Cryptogram } from './providers/provider.js';
import type { Provisioner } from './provision.js';
import type { NetworkToken } from './record.js';
import { releaseRetired } from './release.js';
import type { AccountReply, NetworkTokenReply } from './replies.js';
import type { ProvisionRequest } from './schemas.js';

/** What a key can do with network tokens. Each is reached through the containers of its card. */
export interface NetworkTokens {
  create(caller: Caller, request: ProvisionRequest): Promise<NetworkTokenReply>;
  read(caller: Caller, id: string): Promise<NetworkTokenReply>;
  account(caller: Caller, id: string): Promise<AccountReply>;
  cryptogram(caller: Caller, id: string): Promise<Cryptogram>;
  change(caller: Caller, id: string, transition: Transition): Promise<NetworkTokenReply>;
  delete(caller: Caller, id: string): Promise<void>;
  /** Has the reply of this write erased when the network token, or its card, is deleted. */
  showInReply(tx: Transaction, id: string): Promise<void>;
  /** The network tokens with their data, for the proxy to send on. An unknown id is left out. */
  use(caller: Caller, ids: readonly string[]): Promise<Map<string, NetworkTokenReply>>;
}

/** Whatever a rule's transform says, the number takes the reveal permission as well. */
function transformFor(caller: Caller, permission: Permission, filing: Filing) {
  if (authorize(caller, permission, filing) === 'redact') return 'redact';
  return decide(caller, 'network-token:reveal', filing) === 'reveal' ? 'reveal' : 'mask';
}

export function createNetworkTokens(
  context: NetworkTokenContext,
  provisioner: Provisioner,
): NetworkTokens {
  const { database, store, cards, audit } = context;

  /** Undefined from the moment that the card expires, is deleted or gets another number. */
  async function filingOf({ holder, numberHash }: NetworkToken): Promise<Filing | undefined> {
    if (!holder) return DEFAULT_FILING;
    const card = await cards.find(holder.type, holder.id);
    return card?.holder?.seq === holder.seq && card.numberHash === numberHash ? card : undefined;
  }

  async function reach(caller: Caller, permission: Permission, id: string) {
    authorize(caller, permission);
    const [token] = await store.findBy('id', [id]);
    const filing = token && (await filingOf(token));
    if (!filing) throw networkTokenNotFound();
    return { token, filing, transform: transformFor(caller, permission, filing) } as const;
  }

  async function cardOf(request: ProvisionRequest): Promise<Card> {
    if (request.data) return cards.fromData(request.data);
    const type = request.token_id == null ? 'token_intent' : 'token';
    const card = await cards.find(type, request[`${type}_id`] ?? '');
    if (card) return card;
    const message = 'No card has this id. It may have expired or been deleted.';
    throw invalidInput([{ path: [`${type}_id`], message }]);
  }

  return {
    async create(caller, request) {
      authorize(caller, 'network-token:create');
      const card = await cardOf(request);
      const transform = transformFor(caller, 'network-token:create', card);
      const { token, isNew } = await provisioner.ensure(card, request, caller);
      await audit.append(caller, entry(token, 'read', transform));
      const reply = presentNetworkToken(token, card, caller, transform);
      return { ...reply, _extras: { deduplicated: !isNew } };
    },

    async read(caller, id) {
      const { token, filing, transform } = await reach(caller, 'network-token:read', id);
      await audit.append(caller, entry(token, 'read', transform));
      return presentNetworkToken(token, filing, caller, transform);
    },

    async account(caller, id) {
      const { token, transform } = await reach(caller, 'network-token:read', id);
      await audit.append(caller, entry(token, 'read', 'account'));
      return transform === 'redact' ? {} : requireProvider(context, token).account(token.reference);
    },

    async cryptogram(caller, id) {
      const { token } = await reach(caller, 'network-token:cryptogram', id);
      return fetchCryptogram(context, token, caller);
    },

    async change(caller, id, transition) {
      const { token, filing, transform } = await reach(caller, `network-token:${transition}`, id);
      const changed = await changeStatus(context, token, transition, caller);
      return presentNetworkToken(changed, filing, caller, transform);
    },

    async delete(caller, id) {
      const { token } = await reach(caller, 'network-token:delete', id);
      await database.write(async (tx) => {
        const held = await store.lock(tx, token.slot);
        if (held?.id !== id) throw networkTokenNotFound();
        await store.retire(tx, id);
        await audit.record(tx, caller, entry(token, 'delete'));
        await announce(context, tx, 'network_token.deleted', held);
      });
      await releaseRetired(context, id);
    },

    async showInReply(tx, id) {
      showInReply(tx, id);
      const seq = await store.holderOf(tx, id);
      if (seq) showInReply(tx, seq);
    },

    async use(caller, ids) {
      const possible = ids.flatMap((id) => idSchema.safeParse(id).data ?? []);
      const replies: NetworkTokenReply[] = [];
      const entries = [];
      for (const token of await store.findBy('id', possible)) {
        const filing = await filingOf(token);
        if (!filing) continue;
        const transform = authorize(caller, 'token:use', filing);
        requireActive(token);
        requireProvider(context, token);
        replies.push(presentNetworkToken(token, filing, caller, transform));
        entries.push(entry(token, 'use', transform));
      }
      await audit.append(caller, ...entries);
      return byGivenId(ids, replies);
    },
  };
}
