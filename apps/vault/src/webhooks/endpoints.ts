import { randomUUID } from 'node:crypto';
import { authorize, type Audit, type Caller } from '../access/index.js';
import {
  eraseReplies,
  orderedId,
  showInReply,
  VaultError,
  walkedPageOf,
  type Clock,
  type Database,
  type Keyring,
  type Outbound,
  type Reader,
  type Transaction,
  type WebhookEndpointRow,
} from '../platform/index.js';
import type { EventType } from './events.js';
import { sendPing } from './ping.js';
import type { Poller } from './poller.js';
import * as queries from './queries.js';
import { presentDelivery, presentEndpoint, sealEndpoint, unsealEndpoint } from './records.js';
import type {
  CreatedWebhook,
  Webhook,
  WebhookDelivery,
  WebhookDeliveryList,
  WebhookList,
  WebhookPing,
} from './replies.js';
import type { DeliveryListing, EndpointPatch, EndpointRequest } from './schemas.js';
import { generateSecret } from './signature.js';
import { DELIVERY_LIFETIME } from './webhooks.js';

/** Each event is stored once for each endpoint, within the write that causes it. */
const MAX_ENDPOINTS = 20;

/** The management of webhook endpoints, and of what was sent to them. */
export interface Endpoints {
  create(tx: Transaction, caller: Caller, request: EndpointRequest): Promise<CreatedWebhook>;
  read(caller: Caller, id: string): Promise<Webhook>;
  list(caller: Caller): Promise<WebhookList>;
  /** Keeps the secret. Deliveries that are waiting go to the new URL. */
  update(tx: Transaction, caller: Caller, id: string, patch: EndpointPatch): Promise<Webhook>;
  /** Sends a `ping` event now, even to a disabled endpoint. Whatever the answer, nothing changes. */
  ping(caller: Caller, id: string): Promise<WebhookPing>;
  delete(tx: Transaction, caller: Caller, id: string): Promise<void>;
  deliveries(caller: Caller, id: string, query: DeliveryListing): Promise<WebhookDeliveryList>;
  /** Takes up the deliveries of an endpoint that had answered 410. */
  enable(tx: Transaction, caller: Caller, id: string): Promise<Webhook>;
  /** Makes a delivery due at once, unless it is being sent, and enables its endpoint. */
  resend(tx: Transaction, caller: Caller, id: string, deliveryId: string): Promise<WebhookDelivery>;
}

interface Dependencies {
  database: Database;
  keyring: Keyring;
  audit: Audit;
  outbound: Outbound;
  dispatcher: Poller;
  now: Clock;
}

const logged = (operation: string, entityId: string) =>
  ({ entityType: 'webhook', entityId, operation }) as const;

const listOf = (events: readonly EventType[]) => JSON.stringify([...new Set(events)]);

async function getEndpoint(db: Reader, id: string): Promise<WebhookEndpointRow> {
  const row = await queries.findEndpoint(db, id);
  if (!row) throw new VaultError('not_found', 'No webhook has this id.');
  return row;
}

export function createEndpoints(dependencies: Dependencies): Endpoints {
  const { database, keyring, audit, outbound, dispatcher, now } = dependencies;

  function admitted(url: string): string {
    const destination = outbound.parse(url, ['url']);
    outbound.admit(destination);
    return destination.href;
  }

  async function enable(tx: Transaction, caller: Caller, id: string): Promise<Webhook> {
    authorize(caller, 'webhook:update');
    const row = await getEndpoint(tx, id);
    if (await queries.setDisabledAt(tx, id, null))
      await audit.record(tx, caller, logged('enable', id));
    dispatcher.wake();
    showInReply(tx, id);
    return presentEndpoint(keyring, { ...row, disabled_at: null });
  }

  return {
    enable,

    async create(tx, caller, { name, url, events }) {
      authorize(caller, 'webhook:create');
      const destination = admitted(url);
      await database.lock(tx, queries.ENDPOINTS_LOCK);
      if ((await queries.listEndpoints(tx)).length >= MAX_ENDPOINTS) {
        throw new VaultError('conflict', `There are ${MAX_ENDPOINTS} webhooks. Delete one first.`);
      }
      const secret = generateSecret();
      const identity = { id: randomUUID(), events: listOf(events) };
      const sealed = sealEndpoint(keyring, identity, { name, url: destination, secret });
      const origin = { position: orderedId(now()), created_by: caller.id, created_at: now() };
      const row = { ...identity, ...sealed, ...origin, disabled_at: null };
      await queries.insertEndpoint(tx, row);
      await audit.record(tx, caller, logged('create', row.id));
      showInReply(tx, row.id);
      return { ...presentEndpoint(keyring, row), secret };
    },
    async read(caller, id) {
      authorize(caller, 'webhook:read');
      const endpoint = presentEndpoint(keyring, await getEndpoint(database.reader, id));
      await audit.append(caller, logged('read', id));
      return endpoint;
    },
    async list(caller) {
      authorize(caller, 'webhook:read');
      const rows = await queries.listEndpoints(database.reader);
      await audit.append(caller, ...rows.map(({ id }) => logged('read', id)));
      return { data: rows.map((row) => presentEndpoint(keyring, row)) };
    },
    async update(tx, caller, id, patch) {
      authorize(caller, 'webhook:update');
      await database.lock(tx, queries.ENDPOINTS_LOCK);
      const row = await getEndpoint(tx, id);
      const before = unsealEndpoint(keyring, row);
      const events = patch.events ? listOf(patch.events) : row.events;
      const secrets = {
        name: patch.name === null ? undefined : (patch.name ?? before.name),
        url: patch.url === undefined ? before.url : admitted(patch.url),
        secret: before.secret,
      };
      const change = { events, ...sealEndpoint(keyring, { id, events }, secrets) };
      await queries.updateEndpoint(tx, id, change);
      await audit.record(tx, caller, logged('update', id));
      showInReply(tx, id);
      return presentEndpoint(keyring, { ...row, ...change });
    },
    async ping(caller, id) {
      authorize(caller, 'webhook:update');
      const receiver = unsealEndpoint(keyring, await getEndpoint(database.reader, id));
      await audit.append(caller, logged('ping', id));
      return sendPing(dependencies, receiver, { webhook_id: id });
    },
    async delete(tx, caller, id) {
      authorize(caller, 'webhook:delete');
      await database.lock(tx, queries.ENDPOINTS_LOCK);
      await getEndpoint(tx, id);
      await queries.deleteEndpoint(tx, id);
      await eraseReplies(tx, id);
      await audit.record(tx, caller, logged('delete', id));
    },
    async deliveries(caller, id, query) {
      authorize(caller, 'webhook:read');
      await getEndpoint(database.reader, id);
      const { rows, total } = await queries.listDeliveries(database.reader, id, query);
      await audit.append(caller, logged('read', id));
      const deliveries = rows.map((row) => presentDelivery(keyring, row));
      return walkedPageOf(deliveries, total, query, rows.at(-1)?.position);
    },
    async resend(tx, caller, id, deliveryId) {
      await enable(tx, caller, id);
      const seen = await queries.findDelivery(tx, id, deliveryId);
      if (!seen) throw new VaultError('not_found', 'This webhook has no delivery with this id.');
      if ((seen.leased_until ?? 0) > now()) return presentDelivery(keyring, seen);
      const due = await queries.advanceDelivery(tx, seen, {
        status: 'pending',
        next_attempt_at: now(),
        expires_at: now() + DELIVERY_LIFETIME,
      });
      if (!due) throw new VaultError('conflict', 'The delivery is being sent. Try again.');
      await audit.record(tx, caller, logged('resend', id));
      return presentDelivery(keyring, due);
    },
  };
}
