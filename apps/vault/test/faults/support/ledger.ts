import { expect } from 'vitest';
import { CARD } from '../../support/fixtures.js';
import type { Client } from './site.js';

const WRITERS = 16;

const cardOf = (order: number) => ({ ...CARD, cardholder_name: `Holder ${order}` });

const together = <Result>(work: () => Promise<Result>) =>
  Promise.all(Array.from({ length: WRITERS }, work));

/** A merchant's side of things: it stores one card an order, and knows what it was told. */
export function createLedger() {
  const acknowledged = new Map<number, { id: string }>();
  const inDoubt = new Set<number>();
  let orders = 0;

  async function store(vault: Client, order: number) {
    inDoubt.add(order);
    const request = { type: 'card', data: cardOf(order), metadata: { order: String(order) } };
    const reply = await vault
      .send('POST /tokens', request, { 'idempotency-key': `order-${order}` })
      .catch(() => ({ status: 'no reply', body: undefined }));
    if (reply.status === 201) {
      inDoubt.delete(order);
      acknowledged.set(order, reply.body);
    }
    return reply;
  }

  return {
    acknowledged,

    /** Writes on many connections until each has met a failure, and gives those failures. */
    writeUntilFailure(vault: Client, afterEach: (count: number) => void = () => undefined) {
      let count = 0;
      return together(async () => {
        for (;;) {
          const reply = await store(vault, orders++);
          if (reply.status !== 201) return reply;
          afterEach(++count);
        }
      });
    },

    /** Repeats each write that was not acknowledged, with its idempotency key. */
    async retry(vault: Client) {
      const replies = await Promise.all([...inDoubt].map((order) => store(vault, order)));
      expect(replies.filter(({ status }) => status !== 201)).toEqual([]);
    },

    /** Each order has one token, with its security code, its search terms and its audit entry. */
    async expectWhole(vault: Client) {
      expect(acknowledged.size).toBe(orders);
      expect(await vault.countEntries('token')).toBe(orders);
      for (const query of ['', 'container:"/pci/high/"']) {
        const { body } = await vault.send('POST /tokens/search', { query, size: 1 });
        expect(body.pagination.total_items).toBe(orders);
      }
      const unread = acknowledged.entries();
      await together(async () => {
        for (const [order, token] of unread) {
          const { body } = await vault.send(`GET /tokens/${token.id}`);
          expect(body).toEqual({ ...token, data: cardOf(order) });
        }
      });
    },
  };
}
