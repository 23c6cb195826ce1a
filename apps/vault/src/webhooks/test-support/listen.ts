import { expect } from 'vitest';
import { startDestination } from '../../../test/support/destination.js';
import { EVENT_TYPES } from '../events.js';
import { webhookDeliveryListSchema } from '../replies.js';

/** Subscribes to the types that match. Gives a function that takes the events since its last call. */
export async function listenTo(vault, pattern: RegExp) {
  const permissions = ['webhook:create', 'webhook:read'];
  const manager = await vault.createApp({ type: 'management', permissions });
  const { url } = await startDestination();
  const events = EVENT_TYPES.filter((type) => pattern.test(type));
  const created = await manager.post('/webhooks', { url, events });
  expect(created.statusCode, created.body).toBe(201);
  const seen = new Set<string>();

  return async () => {
    const reply = await manager.get(`/webhooks/${created.json().id}/deliveries?size=100`);
    const fresh = webhookDeliveryListSchema
      .parse(reply.json())
      .data.filter(({ id }) => !seen.has(id));
    for (const { id } of fresh) seen.add(id);
    return fresh.reverse().map(({ event }) => [event.type, event.data]);
  };
}
