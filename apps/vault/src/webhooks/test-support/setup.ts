import { expect, vi } from 'vitest';
import { LOOPBACK, startDestination } from '../../../test/support/destination.js';
import { startVault, type openVault } from '../../../test/support/harness.js';

export const EVENT = { type: 'payment.authorized', data: { order_id: 'Zoë "1"' } } as const;

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 10_000, interval: 5 });

export const emit = (vault: Awaited<ReturnType<typeof openVault>>, event: object = EVENT) =>
  vault.database.write((tx) => vault.webhooks.enqueue(tx, event));

export const answer =
  (status: number, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end('words of the receiver');

export async function startWebhooks() {
  const vault = await startVault({ outbound: LOOPBACK });

  /** Starts a receiver, and makes it an endpoint. */
  async function subscribe(respond = answer(204), events: string[] = [EVENT.type]) {
    const { url, received } = await startDestination(respond);
    const request = { url: `${url}/hooks?password=hunter`, events };
    const { id, secret } = (await vault.manager.post('/webhooks', request)).json();
    const path = `/webhooks/${id}/deliveries`;

    /** The newest delivery, once it is in `state`. */
    const reaches = (state: object, manager = vault.manager) =>
      until(async () => {
        const [newest] = (await manager.get(path)).json().data;
        expect(newest).toMatchObject(state);
        return newest;
      });
    return { id, secret, path, received, reaches };
  }

  return { ...vault, subscribe };
}
