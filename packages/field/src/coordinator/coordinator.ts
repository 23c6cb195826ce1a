import {
  isIntegerIn,
  isPlainObject,
  isString,
  randomId,
  type CoordinatorOperation,
} from '@cloister/protocol';
import {
  filterReply,
  isFreeText,
  isRecord,
  referencesMarkedBy,
  visiblePartsOf,
  type Operation,
} from '@cloister/rules';
import { checkVersion, FrameError, misconfigured } from '../frame-error.js';
import type { Desk, Meeting } from '../parcel.js';
import { fill, idOf, requestOf, signatureOf, type Call } from './call.js';
import { IdempotencyKeys } from './idempotency-keys.js';
import { Inbox } from './inbox.js';
import { lookUpBin } from './look-up-bin.js';
import { ProxyCalls } from './proxy-calls.js';
import { RevealedValues } from './revealed-values.js';
import { Sessions } from './sessions.js';
import { valueForElement } from './value-for-element.js';
import { tokenPath, type CallVault, type Route } from './vault-port.js';

type Storing = Exclude<Operation, 'proxy'>;

/** The only places where a value can go, besides a proxy. */
const ROUTES: Record<Storing, (call: Call) => Route> = {
  createToken: () => ({ method: 'POST', path: '/tokens' }),
  updateToken: (call) => ({ method: 'PATCH', path: tokenPath(idOf(call)) }),
  createTokenIntent: () => ({ method: 'POST', path: '/token-intents' }),
  tokenize: () => ({ method: 'POST', path: '/tokenize' }),
};

/** Stands between the page, the fields and the vault, and is the only one to talk to all three. */
export interface Coordinator {
  /** For the page. */
  send: (message: unknown) => Promise<unknown>;
  /** For the fields. */
  desk: Desk;
}

export function createCoordinator(callVault: CallVault): Coordinator {
  const inbox = new Inbox();
  const idempotencyKeys = new IdempotencyKeys();
  const sessions = new Sessions(callVault);
  const revealed = new RevealedValues();
  const proxy = new ProxyCalls(callVault, revealed);
  const meetings = new Map<string, Meeting>();

  /** Fills in a request, sends it to the vault, and filters the reply. */
  const store = (operation: Storing) => async (call: Call) => {
    const route = ROUTES[operation](call);
    const request = requestOf(operation, call);
    const headers: Record<string, string> = {};
    const body = fill({
      ...request,
      // A page can read an intent again, and the vault must then withhold what `filterReply` does.
      onFill(path, input) {
        if (isFreeText(input) && path.at(-1) !== 'cardholder_name')
          headers['cloister-free-text'] = 'true';
      },
    });
    const reply = await idempotencyKeys.run(
      signatureOf(route, call),
      call.isDoubleClick,
      (idempotencyKey) =>
        callVault({ ...route, headers, body, idempotencyKey, timeoutMs: call.timeoutMs }),
    );
    return filterReply(request, reply);
  };

  const operations: Record<CoordinatorOperation, (call: Call) => unknown> = {
    createToken: store('createToken'),
    updateToken: store('updateToken'),
    createTokenIntent: store('createTokenIntent'),
    tokenize: store('tokenize'),
    proxyPost: (call) => proxy.send('POST', call),
    proxyPut: (call) => proxy.send('PUT', call),
    proxyPatch: (call) => proxy.send('PATCH', call),
    // A card display passes its token's id, and keeps its session to itself.
    createSession: ({ body, timeoutMs }) => sessions.create(!isString(body), timeoutMs),
    async retrieveToken(call) {
      const nonce = isPlainObject(call.body) ? call.body.nonce : null;
      const token = await sessions.read(idOf(call), nonce, call.timeoutMs);
      return { ...visiblePartsOf(token), data: revealed.holdDataOf(token) };
    },
    async retrieveTokenIntent(call) {
      const path = `/token-intents/${encodeURIComponent(idOf(call, 'token intent'))}`;
      const { timeoutMs } = call;
      const intent = await callVault({
        method: 'GET',
        path,
        idempotencyKey: randomId(),
        timeoutMs,
      });
      return isRecord(intent) ? visiblePartsOf(intent) : null;
    },
    offerCopy({ ticket, body, parcels }) {
      const { field = 0, input = 'cardNumber' } = referencesMarkedBy(ticket)(body) ?? {};
      const entry = parcels[field]?.values[input];
      if (!entry) throw misconfigured('setValueRef() takes an element, or a part of one.');
      return revealed.hold(entry.value, 'copy');
    },
  };
  const isOperation = (name: unknown): name is CoordinatorOperation =>
    isString(name) && Object.hasOwn(operations, name);

  return {
    async send(message) {
      const given = isPlainObject(message) ? message : {};
      const { operation, ticket, json, timeoutMs } = given;
      checkVersion(given.version);
      const isSound = isString(ticket) && isString(json) && isIntegerIn(timeoutMs, 1, 1e9);
      if (!isSound || !isOperation(operation)) throw misconfigured('The request is malformed.');
      return await operations[operation]({
        tokenId: given.tokenId,
        ticket,
        json,
        body: JSON.parse(json),
        parcels: inbox.take(ticket),
        isDoubleClick: given.isDoubleClick === true,
        timeoutMs,
      });
    },
    desk: {
      receive: (ticket, index, parcel) => inbox.put(ticket, index, parcel),
      meet(pairId) {
        const meeting = meetings.get(pairId) ?? {};
        meetings.set(pairId, meeting);
        return meeting;
      },
      lookUpBin: (bin, timeoutMs) => lookUpBin(callVault, bin, timeoutMs),
      reveal(reference, type, options) {
        try {
          return { value: valueForElement(revealed, reference, type, options) };
        } catch (error) {
          // The field is in another window, where this one's class of error is unknown.
          if (error instanceof FrameError) return { failure: error.failure };
          throw error;
        }
      },
    },
  };
}
