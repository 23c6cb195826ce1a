import { describe, expect, it } from 'vitest';
import { LOOPBACK } from '../../test/support/destination.js';
import { databaseBytes } from '../../test/support/engine.js';
import { openVault } from '../../test/support/harness.js';
import { HOUR, MINUTE } from '../platform/clock.js';
import { answer, emit, EVENT, startWebhooks, until } from './test-support/setup.js';
import { verify } from './test-support/verify.js';

const DELIVERED = { status: 'delivered', next_attempt_at: null, last_error: null };
const refused = (status: number) => ({
  last_error: `The endpoint answered with status ${status}.`,
});

/** Another vault on the same database. */
async function join(vault, { later = 0, outbound = LOOPBACK } = {}) {
  const other = await openVault({ ...vault.storage, outbound, time: vault.now() + later });
  await other.server.ready();
  return { ...other, manager: other.client(vault.manager.key) };
}

describe('an event', () => {
  it('goes to each endpoint that asked for it, signed with that one secret', async () => {
    const vault = await startWebhooks();
    const [first, second] = [await vault.subscribe(), await vault.subscribe()];
    const other = await vault.subscribe(answer(200), ['payment.failed']);
    await emit(vault);

    const event = { ...EVENT, timestamp: '2028-01-01T00:00:00.000Z' };
    for (const { reaches, received, secret } of [first, second]) {
      const { id } = await reaches({ ...DELIVERED, attempts: 1, event });
      const line = 'POST /hooks?password=hunter';
      expect(received).toMatchObject([{ line, headers: { 'webhook-id': id } }]);
      expect(verify(secret, received[0], vault.now())).toEqual(event);
    }
    expect(() => verify(second.secret, first.received[0], vault.now())).toThrow('signature');
    expect((await vault.manager.get(other.path)).json().data).toEqual([]);

    const stored = databaseBytes(vault.storage.folder).toString() + vault.log.join();
    for (const text of [first.secret, 'hunter', 'Zoë']) expect(stored).not.toContain(text);
  });

  it('is dropped with a write that fails', async () => {
    const vault = await startWebhooks();
    const { reaches, received } = await vault.subscribe();
    const undone = vault.database.write(async (tx) => {
      await vault.webhooks.enqueue(tx, { ...EVENT, data: { undone: true } });
      throw new Error('undone');
    });
    await expect(undone).rejects.toThrow('undone');
    await emit(vault);
    await reaches(DELIVERED);
    expect(received.map(({ body }) => JSON.parse(body).data)).toEqual([EVENT.data]);
  });

  it('is sent ten times with one id and a fresh signature, and then only on request', async () => {
    const vault = await startWebhooks();
    let status = 501;
    const endpoint = await vault.subscribe((response) => answer(status)(response));
    await emit(vault);

    let delivery;
    for (let attempts = 1; attempts <= 10; attempts++) {
      delivery = await endpoint.reaches({ attempts, ...refused(status) });
      expect(verify(endpoint.secret, endpoint.received.at(-1), vault.now())).toMatchObject(EVENT);
      status++;
      if (attempts === 10) break;
      vault.advance(Date.parse(delivery.next_attempt_at) - vault.now());
      vault.dispatcher.wake();
    }
    expect(delivery).toMatchObject({ status: 'failed', next_attempt_at: null });
    expect(vault.log.join()).toContain('A webhook was given up.');
    expect(vault.log.join()).not.toContain('words of the receiver');

    status = 200;
    const resent = await vault.manager.post(`${endpoint.path}/${delivery.id}/resend`, {});
    expect(resent.json()).toMatchObject({ status: 'pending' });
    await endpoint.reaches({ ...DELIVERED, attempts: 11 });
    const ids = endpoint.received.map(({ headers }) => headers['webhook-id']);
    expect(ids).toEqual(Array(11).fill(delivery.id));
  });

  it('heeds Retry-After and 410, and follows no redirect', async () => {
    const vault = await startWebhooks();
    const busy = await vault.subscribe(answer(429, { 'retry-after': '600' }));
    const gone = await vault.subscribe(answer(410));
    const moved = await vault.subscribe(answer(307, { location: '/elsewhere' }));
    const cut = await vault.subscribe((response) => response.destroy());
    await emit(vault);

    await busy.reaches({ ...refused(429), next_attempt_at: '2028-01-01T00:10:00.000Z' });
    await gone.reaches({ ...refused(410), status: 'failed' });
    await moved.reaches({ ...refused(307), status: 'pending' });
    await cut.reaches({ status: 'pending', last_error: expect.stringContaining('failed') });
    expect(moved.received).toHaveLength(1);
  });

  it('is not held up by an endpoint that hangs, which gets eight at a time', async () => {
    const vault = await startWebhooks();
    const held = [];
    let respond = (response) => held.push(response);
    const slow = await vault.subscribe((response) => respond(response));
    const quick = await vault.subscribe();
    await Promise.all(Array.from({ length: 20 }, () => emit(vault)));
    await until(() => expect([quick.received.length, held.length]).toEqual([20, 8]));

    respond = answer(200);
    held.forEach(respond);
    await until(() => expect(slow.received).toHaveLength(20));
  });

  it('is not signed if its row was changed outside the vault', async () => {
    const vault = await startWebhooks();
    const { received } = await vault.subscribe();
    await vault.database.write(async (tx) => {
      await vault.webhooks.enqueue(tx, EVENT);
      await tx.updateTable('webhook_deliveries').set({ id: 'replayed' }).execute();
    });
    await until(() => expect(vault.log.join()).toContain('integrity check'));
    expect(received).toEqual([]);
  });

  it('is erased after 30 days', async () => {
    const vault = await startWebhooks();
    const { reaches } = await vault.subscribe();
    await emit(vault);
    await reaches(DELIVERED);
    vault.advance(30 * 24 * HOUR);
    await vault.purge();
    expect(await vault.count('webhook_deliveries')).toBe(0);
  });
});

describe('over restarts and several vaults', () => {
  it('is sent after a restart, if the allow-list still covers it', async () => {
    const vault = await startWebhooks();
    const statuses = [503, 200];
    const { reaches, received } = await vault.subscribe((it) => answer(statuses.shift())(it));
    await emit(vault);
    await reaches(refused(503));
    await vault.stop();

    const outbound = { ...LOOPBACK, allowLoopback: false };
    const closed = await join(vault, { later: MINUTE, outbound });
    await reaches({ last_error: expect.stringContaining('allow-list') }, closed.manager);
    await closed.stop();

    await reaches({ ...DELIVERED, attempts: 3 }, (await join(vault, { later: HOUR })).manager);
    expect(received).toHaveLength(2);
  });

  it('is taken over once a lease runs out, and the late result is ignored', async () => {
    const vault = await startWebhooks();
    const held = [];
    const { reaches } = await vault.subscribe((it) => held.push(it) > 1 && answer(200)(it));
    await emit(vault);
    await until(() => expect(held).toHaveLength(1));
    await reaches({ attempts: 1, next_attempt_at: '2028-01-01T00:01:00.000Z' });

    const other = await join(vault, { later: MINUTE });
    await reaches(DELIVERED);
    answer(500)(held[0]);
    await vault.stop();
    await reaches({ ...DELIVERED, attempts: 2 }, other.manager);
  });
});
