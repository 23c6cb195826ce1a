import { expect } from 'vitest';
import { EVENT, until } from '../../../src/webhooks/test-support/setup.js';
import { PROCESSOR, type Script } from './script.js';

/** An endpoint, and an event that still waits for it. No step after this one may cause an event. */
export async function webhooks({ manager, emit }: Script): Promise<void> {
  const settings = { name: 'Café', url: `https://${PROCESSOR}/hooks`, events: [EVENT.type] };
  const { id } = await manager.write('POST /webhooks', settings);
  manager.reads(`GET /webhooks/${id}`, settings);

  const path = `/webhooks/${id}/deliveries`;
  const waitsUntil = (time: RegExp) =>
    until(async () => {
      const [delivery] = (await manager.write(`GET ${path}`)).data;
      expect(delivery.next_attempt_at).toMatch(time);
      return delivery;
    });
  await emit(EVENT);
  const delivery = await waitsUntil(/T00:00:05/);
  // After a second failure, the delivery is not due when the fixture is read.
  await manager.write(`POST ${path}/${delivery.id}/resend`);
  await waitsUntil(/T00:05:/);
  manager.reads(`GET ${path}`, { data: [{ event: EVENT, status: 'pending', attempts: 2 }] });
}
