import {
  isIntegerIn,
  isPlainObject,
  isString,
  type CoordinatorOperation,
} from '@cloister/protocol';
import {
  fillRequest,
  filterReply,
  referencesMarkedBy,
  RequestRefusal,
  visiblePartsOf,
  type Operation,
  type UnfilledRequest,
} from '@cloister/rules';
import { checkVersion, FrameError, misconfigured } from '../frame-error.js';
import type { Desk, Parcel } from '../parcel.js';
import { IdempotencyKeys } from './idempotency-keys.js';
import { Inbox } from './inbox.js';
import { lookUpBin } from './look-up-bin.js';
import { REFERENCE_KEY, RevealedValues } from './revealed-values.js';
import { Sessions } from './sessions.js';
import { valueForElement } from './value-for-element.js';
import { tokenPath, type CallVault, type Route } from './vault-port.js';

/** The only places where a value can go. */
const ROUTES: Record<Operation, (tokenId: string) => Route> = {
  createToken: () => ({ method: 'POST', path: '/tokens' }),
  updateToken: (id) => ({ method: 'PATCH', path: tokenPath(id) }),
  createTokenIntent: () => ({ method: 'POST', path: '/token-intents' }),
  tokenize: () => ({ method: 'POST', path: '/tokenize' }),
};

/** A call of the page, checked, with the values that its fields have shared. */
interface Call {
  tokenId: string;
  ticket: string;
  json: string;
  body: unknown;
  parcels: Parcel[];
  isDoubleClick: boolean;
  timeoutMs: number;
}

/** Stands between the page, the fields and the vault, and is the only one to talk to all three. */
export interface Coordinator {
  /** For the page. */
  send: (message: unknown) => Promise<unknown>;
  /** For the fields. */
  desk: Desk;
}

function fill(request: UnfilledRequest): unknown {
  try {
    return fillRequest(request);
  } catch (error) {
    throw error instanceof RequestRefusal ? new FrameError(error.failure) : error;
  }
}

export function createCoordinator(callVault: CallVault): Coordinator {
  const inbox = new Inbox();
  const idempotencyKeys = new IdempotencyKeys();
  const sessions = new Sessions(callVault);
  const revealed = new RevealedValues();

  /** Fills in a request, sends it to the vault, and filters the reply. */
  const store = (operation: Operation) => async (call: Call) => {
    const { ticket, json, parcels, timeoutMs } = call;
    if (json.includes(`"${REFERENCE_KEY}":`))
      throw misconfigured('Retrieved data cannot be sent. Put it in an element with setValue().');
    const request: UnfilledRequest = {
      operation,
      body: call.body,
      referenceIn: referencesMarkedBy(ticket),
      fields: parcels.map(({ values }) => values),
    };
    const body = fill(request);

    const route = ROUTES[operation](call.tokenId);
    const revisions = parcels.map(({ revision }) => revision);
    const signature = JSON.stringify([route, json.split(ticket), revisions]);
    const reply = await idempotencyKeys.run(signature, call.isDoubleClick, (idempotencyKey) =>
      callVault({ ...route, body, idempotencyKey, timeoutMs }),
    );
    return filterReply(request, reply);
  };

  const operations: Record<CoordinatorOperation, (call: Call) => unknown> = {
    createToken: store('createToken'),
    updateToken: store('updateToken'),
    createTokenIntent: store('createTokenIntent'),
    tokenize: store('tokenize'),
    // A card display passes its token's id, and keeps its session to itself.
    createSession: ({ body, timeoutMs }) => sessions.create(!isString(body), timeoutMs),
    async retrieveToken({ tokenId, body, timeoutMs }) {
      const token = await sessions.read(
        tokenId,
        isPlainObject(body) ? body.nonce : null,
        timeoutMs,
      );
      return { ...visiblePartsOf(token), data: revealed.holdDataOf(token) };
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
        tokenId: String(given.tokenId),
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
