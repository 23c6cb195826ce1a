import { isString } from '@cloister/protocol';
import {
  fillRequest,
  referencesMarkedBy,
  RequestRefusal,
  type Operation,
  type UnfilledRequest,
} from '@cloister/rules';
import { FrameError, misconfigured } from '../frame-error.js';
import type { Parcel } from '../parcel.js';
import { REFERENCE_KEY } from './revealed-values.js';

/** A call of the page, checked, with the values that its fields have shared. */
export interface Call {
  tokenId: unknown;
  ticket: string;
  json: string;
  body: unknown;
  parcels: Parcel[];
  isDoubleClick: boolean;
  timeoutMs: number;
}

export function idOf({ tokenId }: Call, what = 'token'): string {
  if (isString(tokenId) && tokenId) return tokenId;
  throw misconfigured(`The first argument must be the id of a ${what}.`);
}

export function requestOf(operation: Operation, call: Call): UnfilledRequest {
  if (call.json.includes(`"${REFERENCE_KEY}":`))
    throw misconfigured('Retrieved data cannot be sent. Put it in an element with setValue().');
  if (call.parcels.some(({ isSealed }) => isSealed))
    throw misconfigured(
      "A text element that shows a proxy's reply cannot be sent. Clear it first.",
    );
  return {
    operation,
    body: call.body,
    referenceIn: referencesMarkedBy(call.ticket),
    fields: call.parcels.map(({ values }) => values),
  };
}

export function fill(request: UnfilledRequest): unknown {
  try {
    return fillRequest(request);
  } catch (error) {
    throw error instanceof RequestRefusal ? new FrameError(error.failure) : error;
  }
}

/** The same for two calls to one `target` that say the same, with no edit between them. */
export const signatureOf = (target: unknown, { json, ticket, parcels }: Call): string =>
  JSON.stringify([target, json.split(ticket), parcels.map(({ revision }) => revision)]);
