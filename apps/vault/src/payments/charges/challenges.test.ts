import { describe, expect, it, vi } from 'vitest';
import { SHOP_ORIGIN } from '../../../test/support/fixtures.js';
import { MINUTE } from '../../platform/clock.js';
import { once, ORDER, startShop, watchedProcessor } from '../checkout/test-support/shop.js';

// What holds for every processor is in processors/contract.test.ts.

const CHALLENGED = { number: '4000000000003220' };
const AUTOMATIC = { three_d_secure: 'automatic' };
const cancel = (page, id: string) => page.client.post(`/checkout/client/payments/${id}/cancel`);

describe('a session', () => {
  it.each([
    [{ three_d_secure: true }, 'three_d_secure'],
    [{ return_url: '/thanks' }, 'return_url'],
    [{ return_url: 'https://elsewhere.test/' }, 'return_url'],
    [{ return_url: `blob:${SHOP_ORIGIN}/1` }, 'return_url'],
    [{ accepted_brands: [] }, 'accepted_brands'],
    [{ accepted_brands: ['vista'] }, 'accepted_brands'],
  ])('is refused with %j', async (fields, name) => {
    const { merchant, checkout } = await startShop();
    const created = await merchant.post('/checkout/sessions', { ...ORDER, ...fields });
    const patched = await merchant.patch((await checkout()).url, fields);
    for (const reply of [created, patched])
      expect([reply.statusCode, reply.body]).toEqual([400, expect.stringContaining(name)]);
  });

  it('takes 3-D Secure from a patch', async () => {
    const { merchant, checkout } = await startShop();
    const page = await checkout();
    await merchant.patch(page.url, AUTOMATIC);
    expect((await page.payWith(CHALLENGED)).json().next_action.type).toBe('challenge');
  });

  it('loses a setting that is patched to null', async () => {
    const { merchant, checkout } = await startShop();
    const settings = { ...AUTOMATIC, accepted_brands: ['visa'], return_url: SHOP_ORIGIN };
    const names = Object.keys(settings);
    const reply = await merchant.patch(
      (await checkout(settings)).url,
      Object.fromEntries(names.map((name) => [name, null])),
    );
    expect([reply.statusCode, names.filter((name) => name in reply.json())]).toEqual([200, []]);
  });

  it('neither lists nor charges a brand that it does not accept', async () => {
    const { checkout, saveCard, processor } = await startShop();
    const { saved_card_id } = await saveCard('c1');
    const page = await checkout({
      customer_id: 'c1',
      accepted_brands: ['Mastercard'],
      cvv_recapture: false,
    });
    expect(await page.read()).toMatchObject({ accepted_brands: ['mastercard'], saved_cards: [] });
    const replies = [await page.payWith(), await page.pay({ saved_card_id })];
    expect(replies.map((it) => it.statusCode)).toEqual([400, 400]);
    expect(processor.charges()).toHaveLength(1);
    expect((await page.payWith({ number: '5555555555554444' })).json().status).toBe('authorized');
  });

  it.each([
    undefined,
    { country: 'UK' },
    { country: 'DEU' },
    { country: 'DE', postal_code: '1\n2' },
  ])('that asks for an address refuses %j', async (billing_address) => {
    const page = await (await startShop()).checkout({ collect_billing_address: true });
    const reply = await page.payWith({}, { billing_address });
    expect([reply.statusCode, reply.body]).toEqual([
      400,
      expect.stringContaining('billing_address'),
    ]);
  });
});

describe('a challenge', () => {
  it.each(['javascript:alert(1)', 'http://bank.test/', 'https://vault.test/page', 'no address'])(
    'at %s is shown to nobody, and is cancelled',
    async (url) => {
      const { checkout, processor, log } = await startShop({ publicUrl: 'https://vault.test' });
      processor.charge.mockResolvedValueOnce({ status: 'challenge', url });
      const page = await checkout(AUTOMATIC);
      expect((await page.payWith()).json()).toMatchObject({ status: 'pending', next_action: null });
      expect((await page.read()).status).toBe('open');
      expect(log.join()).toContain("a challenge's address must use HTTPS");
    },
  );

  it('blocks the session until the processor has confirmed a cancel', async () => {
    let answer = { status: 'unknown' };
    const processor = watchedProcessor({ cancel: async () => answer });
    const { checkout, advance } = await startShop({ processor });
    const page = await checkout(AUTOMATIC);
    const { id } = (await page.payWith(CHALLENGED)).json();
    expect((await cancel(page, id)).json()).toMatchObject({ status: 'pending', next_action: null });
    advance(30 * MINUTE);
    expect((await page.read()).payment).toMatchObject({ status: 'pending', next_action: null });
    expect((await page.payWith()).statusCode).toBe(409);
    answer = { status: 'failed', code: 'authentication_cancelled' };
    advance(MINUTE);
    await expect.poll(async () => (await page.read()).status).toBe('open');
  });

  it('is cancelled by its own session only, and a cancel ends no other pending payment', async () => {
    const processor = watchedProcessor({ lookUp: async () => ({ status: 'unknown' }) });
    const { checkout } = await startShop({ processor });
    const [first, second] = [await checkout(AUTOMATIC), await checkout(AUTOMATIC)];
    const { id } = (await first.payWith(CHALLENGED)).json();
    expect((await cancel(second, id)).statusCode).toBe(404);
    const unanswered = (await second.payWith({ number: '4000000000000259' })).json();
    expect((await cancel(second, unanswered.id)).json().status).toBe('pending');
  });

  it('in a session with no 3-D Secure is declined only once it is cancelled', async () => {
    const cancel = vi
      .fn()
      .mockResolvedValueOnce({ status: 'unknown' })
      .mockResolvedValue({ status: 'failed' });
    const challenge = async () => ({ status: 'challenge', url: 'https://bank.test/' });
    const processor = watchedProcessor({ charge: challenge, lookUp: challenge, cancel });
    const page = await (await startShop({ processor })).checkout();
    expect((await page.payWith()).json()).toMatchObject({ status: 'pending' });
    expect((await page.read()).payment.failure.code).toBe('authentication_required');
  });

  it("outlasts a request that is refused in its unique order's other session", async () => {
    const { checkout } = await startShop();
    const first = await checkout({ ...AUTOMATIC, unique_order: true });
    await first.payWith(CHALLENGED);
    const second = await checkout({ unique_order: true });
    expect((await second.pay({ token_intent_id: 'none' })).statusCode).toBe(400);
    expect((await first.read()).payment.next_action).not.toBeNull();
  });

  it('is not asked of a recurring charge', async () => {
    const { merchant, checkout, processor } = await startShop();
    const page = await checkout({ ...AUTOMATIC, customer_id: 'c1' });
    const { id } = (await page.payWith({}, { save_card: true })).json();
    const { saved_card_id } = (await merchant.get(`/payments/${id}`)).json();
    await merchant.post(
      '/payments',
      { ...ORDER, saved_card_id, recurring_type: 'installment' },
      once(),
    );
    expect(processor.charges()[1]).toMatchObject({
      threeDSecure: undefined,
      recurringType: 'instalment',
    });
  });
});

describe('the return page', () => {
  it('is the same for any id and any request, and runs on no origin', async () => {
    const { inject, checkout } = await startShop();
    const { id } = (await (await checkout(AUTOMATIC)).payWith(CHALLENGED)).json();
    const form = {
      method: 'POST',
      payload: 'cres=<b>',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
    };
    const replies = [
      await inject({ url: '/checkout/return' }),
      await inject({ url: `/checkout/return/${id}?to=<script>` }),
      await inject({ url: '/checkout/return/%00', ...form }),
    ];
    for (const { statusCode, body, headers } of replies) {
      expect([statusCode, body]).toEqual([200, replies[0].body]);
      expect(headers['content-security-policy']).toMatch(/; sandbox allow-scripts$/);
    }
  });

  it("keeps the merchant's address text", async () => {
    const { inject, checkout } = await startShop();
    const page = await checkout({ ...AUTOMATIC, return_url: `${SHOP_ORIGIN}/"><b>?a="#"<i>` });
    const { id } = (await page.payWith(CHALLENGED)).json();
    expect((await inject({ url: `/checkout/return/${id}` })).body).toContain(
      `<a href="${SHOP_ORIGIN}/%22%3E%3Cb%3E?a=%22&#38;cloister_payment=${id}#%22%3Ci%3E">`,
    );
  });
});
