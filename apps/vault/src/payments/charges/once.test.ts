import { describe, expect, it, vi } from 'vitest';
import { HOUR } from '../../platform/clock.js';
import {
  DECLINED,
  pageOf,
  startShop,
  UNANSWERED,
  watchedProcessor,
} from '../checkout/test-support/shop.js';
import { IN_FLIGHT_MS } from './context.js';

const storedStatuses = async ({ database }) =>
  (await database.reader.selectFrom('payments').select('status').orderBy('attempt').execute()).map(
    (it) => it.status,
  );

it('charges once for any number of clicks', async () => {
  const { checkout, processor } = await startShop();
  const page = await checkout();
  const intents = await Promise.all(Array.from({ length: 8 }, () => page.enter()));
  const replies = await Promise.all(
    intents.map((token_intent_id) => page.pay({ token_intent_id })),
  );
  expect(replies.map((it) => it.statusCode).sort()).toEqual([201, ...Array(7).fill(409)]);
  expect(processor.charges()).toHaveLength(1);
});

it('answers a repeated key with its payment as it now is, whatever the body says', async () => {
  const { checkout, processor } = await startShop();
  const page = await checkout();
  const pay = async (key: string, card = {}) =>
    page.pay({ token_intent_id: await page.enter(card) }, key);
  const declined = (await pay('a', { number: DECLINED })).json();
  expect((await pay('a')).json()).toEqual(declined);

  const pending = (await pay('b', { number: UNANSWERED })).json();
  expect(pending.status).toBe('pending');
  expect((await pay('c')).statusCode).toBe(409);
  const repeat = await pay('b');
  expect([repeat.statusCode, repeat.json()]).toEqual([200, { ...pending, status: 'authorized' }]);
  expect(processor.charges()).toHaveLength(2);

  const other = await checkout();
  expect((await other.pay({ token_intent_id: await other.enter() }, 'b')).statusCode).toBe(201);
});

it('has the database refuse a second live payment of a session', async () => {
  const { checkout, database } = await startShop();
  await (await checkout()).payWith();
  const paid = await database.reader.selectFrom('payments').selectAll().executeTakeFirst();
  const insert = (status: string) =>
    database.write((tx) =>
      tx
        .insertInto('payments')
        .values({ ...paid, id: 'x', idempotency_hash: 'x', attempt: 2, status })
        .execute(),
    );
  for (const status of ['pending', 'authorized'])
    await expect(insert(status)).rejects.toThrow(/unique/i);
  await insert('declined');
});

describe('an unknown outcome', () => {
  it('stays pending for as long as the processor cannot say, which is asked once a second at most', async () => {
    const { checkout, merchant, processor, advance } = await startShop();
    const page = await checkout();
    processor.charge.mockRejectedValueOnce(new Error('A bug'));
    processor.lookUp
      .mockRejectedValueOnce(new Error('A bug'))
      .mockResolvedValue({ status: 'unknown' });
    const { id } = (await page.payWith()).json();
    const read = async () => (await merchant.get(`/payments/${id}`)).json().status;

    expect([await read(), await read()]).toEqual(['pending', 'pending']);
    expect(processor.lookUp.mock.calls).toMatchObject([
      [{ paymentId: id, orderId: 'order-1' }, {}],
    ]);
    advance(48 * HOUR);
    expect((await page.read()).status).toBe('pending');
    advance(1_000);
    processor.lookUp.mockResolvedValue({ status: 'declined', code: 'card_declined' });
    await vi.waitFor(async () => expect(await read()).toBe('declined'), 10_000);
    expect(processor.charges()).toHaveLength(1);
  });

  it('is not failed by an "absent" that was asked for while the charge was on its way', async () => {
    const { checkout, processor, advance } = await startShop();
    const page = await checkout();
    const held = processor.holdNextCharge({ arrives: false });
    const paying = page.payWith();
    const release = await held;
    expect((await page.read()).status).toBe('pending');

    advance(1_000);
    processor.lookUp.mockResolvedValue({ status: 'unknown' }).mockImplementationOnce(async () => {
      advance(IN_FLIGHT_MS);
      return { status: 'absent' };
    });
    expect((await page.read()).status).toBe('pending');
    release();
    expect((await paying).json().status).toBe('authorized');
  });

  it('is settled once when a look-up overtakes the reply', async () => {
    const { checkout, processor, database } = await startShop();
    const page = await checkout({ customer_id: 'ann' });
    const held = processor.holdNextCharge();
    const paying = page.payWith({}, { save_card: true });
    const release = await held;
    const { payment } = await page.read();
    release();
    expect((await paying).json()).toEqual({ ...payment, status: 'authorized' });
    const entries = database.reader.selectFrom('audit_log').where('entity_id', '=', payment.id);
    expect(await entries.select(['operation', 'actor_type']).orderBy('id').execute()).toEqual([
      { operation: 'create', actor_type: 'public' },
      { operation: 'update', actor_type: 'vault' },
    ]);
  });

  it('tells the operator of a processor that authorizes what it had called absent', async () => {
    const { checkout, processor, advance, log } = await startShop();
    const page = await checkout();
    const held = processor.holdNextCharge({ arrives: false });
    const paying = page.payWith();
    const release = await held;
    advance(IN_FLIGHT_MS);
    await vi.waitFor(async () => expect((await page.read()).status).toBe('open'), 10_000);
    release();
    const { id } = (await paying).json();
    expect(log.find((line) => line.includes('Void it'))).toContain(id);
  });
});

describe('a vault that dies between the record and the reply', () => {
  /** The charge is never answered, so the first vault writes nothing after the record. */
  async function crash({ arrives }) {
    const shop = await startShop();
    const page = await shop.checkout({ customer_id: 'ann' });
    const held = shop.processor.holdNextCharge({ arrives });
    const request = { token_intent_id: await page.enter(), save_card: true };
    void page.pay(request, 'first');
    await held;
    expect([await storedStatuses(shop), await shop.count('security_codes')]).toEqual([
      ['pending'],
      0,
    ]);
    await shop.stop();
    return { ...shop, page, request };
  }

  it('leaves a payment that the next one resolves unasked, and never charges again', async () => {
    const { another, now, page, request, processor } = await crash({ arrives: true });
    const next = await another({ time: now() + 30_000 });
    await next.server.ready();
    await vi.waitFor(
      async () => expect(await storedStatuses(next)).toEqual(['authorized']),
      10_000,
    );

    const reloaded = pageOf(next, page);
    expect((await reloaded.pay(request, 'first')).json().status).toBe('authorized');
    expect((await reloaded.payWith()).statusCode).toBe(409);
    expect((await reloaded.read()).saved_cards).toHaveLength(1);
    expect(processor.charges()).toHaveLength(1);
  });

  it('frees the session only when the charge can no longer arrive', async () => {
    const { another, page, request, processor } = await crash({ arrives: false });
    const next = await another();
    const reloaded = pageOf(next, page);
    const retry = async () => (await reloaded.pay(request, 'first')).json();
    next.advance(IN_FLIGHT_MS - 1_000);
    expect((await retry()).status).toBe('pending');
    expect((await reloaded.payWith()).statusCode).toBe(409);

    next.advance(1_000);
    await vi.waitFor(
      async () => expect((await retry()).failure?.code).toBe('processor_error'),
      10_000,
    );
    expect(processor.charges()).toHaveLength(1);
    await reloaded.payWith();
    expect([await storedStatuses(next), await next.count('tokens')]).toEqual([
      ['failed', 'authorized'],
      0,
    ]);
  });

  it('leaves a payment that no other processor is asked about', async () => {
    const { another, now, page } = await crash({ arrives: true });
    const other = watchedProcessor({ name: 'other' });
    const next = await another({ time: now() + HOUR, processor: () => other });
    expect((await pageOf(next, page).read()).status).toBe('pending');
    await next.stop();
    expect(other.lookUp).not.toHaveBeenCalled();
  });
});
