import { checkVersion, FrameError, misconfigured } from '@cloister/field';
import { isIntegerIn, isPlainObject, isString } from '@cloister/protocol';
import {
  fillRequest,
  filterReply,
  referencesMarkedBy,
  RequestRefusal,
  type Operation,
  type UnfilledRequest,
} from '@cloister/rules';
import { IdempotencyKeys } from './idempotency-keys.js';
import type { Inbox } from './inbox.js';
import { callVault, type Route } from './vault-client.js';

/** The only places where a value can go. */
const ROUTES: Record<Operation, (tokenId: string) => Route> = {
  createToken: () => ({ method: 'POST', path: '/tokens' }),
  updateToken: (id) => ({ method: 'PATCH', path: `/tokens/${encodeURIComponent(id)}` }),
  createTokenIntent: () => ({ method: 'POST', path: '/token-intents' }),
  tokenize: () => ({ method: 'POST', path: '/tokenize' }),
};

const isOperation = (name: unknown): name is Operation =>
  isString(name) && Object.hasOwn(ROUTES, name);

function fill(request: UnfilledRequest): unknown {
  try {
    return fillRequest(request);
  } catch (error) {
    throw error instanceof RequestRefusal ? new FrameError(error.failure) : error;
  }
}

/** Fills in a request of the page, sends it to the vault, and filters the reply. */
export function createSender(
  publicKey: string,
  inbox: Inbox,
): (request: unknown) => Promise<unknown> {
  const idempotencyKeys = new IdempotencyKeys();

  return async (message) => {
    const { version, operation, tokenId, ticket, json, isDoubleClick, timeoutMs } = isPlainObject(
      message,
    )
      ? message
      : {};
    checkVersion(version);
    if (
      !isOperation(operation) ||
      !isString(ticket) ||
      !isString(json) ||
      !isIntegerIn(timeoutMs, 1, 1e9)
    ) {
      throw misconfigured('The request is malformed.');
    }

    const parcels = inbox.take(ticket);
    const request: UnfilledRequest = {
      operation,
      body: JSON.parse(json),
      referenceIn: referencesMarkedBy(ticket),
      fields: parcels.map(({ values }) => values),
    };
    const body = fill(request);

    const revisions = parcels.map(({ revision }) => revision);
    const route = ROUTES[operation](String(tokenId));
    const signature = JSON.stringify([route, json.split(ticket), revisions]);
    const reply = await idempotencyKeys.run(signature, isDoubleClick === true, (idempotencyKey) =>
      callVault({ ...route, body, publicKey, idempotencyKey, timeoutMs }),
    );
    return filterReply(request, reply);
  };
}
