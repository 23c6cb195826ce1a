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
import { callVault } from './vault-client.js';

/** The only places where a value can go. */
const PATHS: Record<Operation, string> = {
  createToken: '/tokens',
  createTokenIntent: '/token-intents',
  tokenize: '/tokenize',
};

const isOperation = (name: unknown): name is Operation =>
  isString(name) && Object.hasOwn(PATHS, name);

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
    const { version, operation, ticket, json, isDoubleClick, timeoutMs } = isPlainObject(message)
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
    const signature = JSON.stringify([operation, json.split(ticket), revisions]);
    const reply = await idempotencyKeys.run(signature, isDoubleClick === true, (idempotencyKey) =>
      callVault({ path: PATHS[operation], body, publicKey, idempotencyKey, timeoutMs }),
    );
    return filterReply(request, reply);
  };
}
