// Most vaults have no endpoint for the events of tokens, and a write should not pay a query to
// learn that. So each vault remembers the endpoints for a moment, and whoever subscribes is answered
// only once that moment has passed. By then no vault on the database can believe the old list.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Reader, WebhookEndpointRow } from '../platform/index.js';
import type { EventType } from './events.js';
import { listEndpoints } from './queries.js';

export const MEMORY_MS = 250;

/** A timer may fire a little early, and two machines' clocks run at slightly different rates. */
const MARGIN_MS = 10;

/** The other events are rare, and look for their endpoints each time. */
const isRemembered = (type: EventType) => /^(network_)?token\./.test(type);

/** It reads the list as text, so that a damaged endpoint cannot fail the write of an event. */
export const wants = ({ events }: WebhookEndpointRow, type: EventType): boolean =>
  events.includes(`"${type}"`);

/** False if no endpoint wants events of this type. */
export type MayBeWanted = (type: EventType) => Promise<boolean>;

/** It asks `reader`, since a query in the write would keep SQLite from handing that to its thread. */
export function rememberSubscriptions(reader: Reader): MayBeWanted {
  let memory: { askedAt: number; endpoints: Promise<WebhookEndpointRow[]> } | undefined;

  return async (type) => {
    if (!isRemembered(type)) return true;
    // The age counts from before the query, which saw all that had been committed by then.
    if (!memory || performance.now() - memory.askedAt >= MEMORY_MS)
      memory = { askedAt: performance.now(), endpoints: listEndpoints(reader) };
    const used = memory;
    try {
      return (await used.endpoints).some((endpoint) => wants(endpoint, type));
    } catch (error) {
      if (memory === used) memory = undefined;
      throw error;
    }
  };
}

/** Call it after a subscription to `types` has committed. It resolves once every vault honours it. */
export async function untilHonoured(types: readonly EventType[]): Promise<void> {
  if (types.some(isRemembered)) await sleep(MEMORY_MS + MARGIN_MS);
}
