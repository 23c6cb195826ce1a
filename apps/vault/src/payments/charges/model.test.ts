import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LOOPBACK, startDestination } from '../../../test/support/destination.js';
import { temporaryFolder } from '../../../test/support/fixtures.js';
import { openVault } from '../../../test/support/harness.js';
import { permissionsFor } from '../../access/permissions/permissions.js';
import { MINUTE } from '../../platform/clock.js';
import { MERCHANT, pageOf } from '../checkout/test-support/shop.js';

const NUMBERS = ['4242424242424242', '5555555555554444'];

const pick = fc.nat(2);
const amount = fc.integer({ min: 1, max: 9999 });
const step = (kind: string, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });

const payment = {
  session: pick,
  number: fc.constantFrom(...NUMBERS),
  name: fc.constantFrom('Ada', undefined),
  card: fc.constantFrom('new', 'save', 'save', 'saved'),
  clicks: fc.constantFrom(1, 1, 2),
  /** The page holds the payment while its backend sets this amount. */
  heldFor: fc.oneof(fc.constant(undefined), fc.constant(undefined), amount),
  processor: fc.constantFrom(
    ...['takes', 'takes', 'declines', 'never gets it', 'takes and throws', 'takes in silence'],
    ...['takes and deletes the intent', 'takes as the vault dies'],
    ...Array(4).fill(['challenges', 'challenges, and holds']).flat(),
  ),
};

const steps = fc.array(
  fc.oneof(
    { weight: 8, arbitrary: step('pay', payment) },
    { weight: 2, arbitrary: step('open', { unique: fc.boolean() }) },
    { weight: 3, arbitrary: step('patch', { session: pick, amount }) },
    { weight: 2, arbitrary: step('reload', { session: pick }) },
    {
      weight: 4,
      arbitrary: step('answer', {
        back: pick,
        isApproved: fc.constantFrom(true, true, false),
        returns: fc.boolean(),
      }),
    },
    { weight: 2, arbitrary: step('cancel', { session: pick, isAnsweredMeanwhile: fc.boolean() }) },
    step('deleteCard', { session: pick }),
    step('indexName'),
    step('renumber', { number: fc.constantFrom(...NUMBERS) }),
    step('restart'),
    step('wait', { minutes: fc.constantFrom(1, 6, 11), isDown: fc.boolean() }),
  ),
  { minLength: 40, maxLength: 55 },
);

/** A shop, its pages and a processor that remembers every charge that it took. */
async function startWorld() {
  const taken = [];
  /** One that `holds` cannot be cancelled, and takes the money only when the vault captures it. */
  const challenges = [];
  const challengeOf = (id: string) => challenges.find(({ charge }) => charge.paymentId === id);
  const challengeFor = (id: string) => ({ status: 'challenge', url: `https://bank.test/${id}` });
  function answer(challenge, isApproved: boolean) {
    if (challenge?.state !== 'open') return;
    challenge.state = isApproved ? 'approved' : 'failed';
    if (isApproved && !challenge.holds) taken.push(challenge.charge);
  }
  const state = { behaviour: 'takes', isDown: false, onDeath: () => undefined };
  const processor = {
    name: 'model',
    needsIntent: true,
    takesNetworkTokens: false,
    sent: [],
    async charge(charge) {
      processor.sent.push(charge);
      const { behaviour } = state;
      if (behaviour === 'declines') return { status: 'declined', code: 'card_declined' };
      if (behaviour === 'never gets it') return { status: 'unknown' };
      if (behaviour.startsWith('challenges')) {
        challenges.push({ charge, state: 'open', holds: behaviour.endsWith('holds') });
        return challengeFor(charge.paymentId);
      }
      taken.push(charge);
      if (behaviour.endsWith('throws')) throw new Error('The connection was reset.');
      if (behaviour.endsWith('silence')) return { status: 'unknown' };
      if (behaviour.endsWith('dies')) await new Promise(() => state.onDeath());
      if (behaviour.endsWith('intent'))
        await backend().delete(`/token-intents/${charge.tokenIntentId}`);
      return { status: 'authorized', reference: charge.paymentId };
    },
    async cancel(query) {
      const challenge = challengeOf(query.paymentId);
      if (state.isAnsweredMeanwhile) answer(challenge, true);
      const cancelled = { status: 'failed', code: 'authentication_cancelled' };
      if (challenge.holds) return { ...cancelled, isGivenUp: true };
      if (state.isDown || challenge.state !== 'open') return processor.lookUp(query);
      challenge.state = 'failed';
      return cancelled;
    },
    async lookUp({ paymentId: reference }, journal?) {
      if (state.isDown) return { status: 'unknown' };
      const challenge = challengeOf(reference);
      if (challenge?.state === 'open') return challengeFor(reference);
      if (challenge?.state === 'failed')
        return { status: 'declined', code: 'authentication_failed' };
      if (challenge?.holds && !taken.includes(challenge.charge)) {
        if (!(await journal.commit())) return { status: 'unknown' };
        if (!taken.includes(challenge.charge)) taken.push(challenge.charge);
      }
      const isTaken = taken.some(({ paymentId }) => paymentId === reference);
      return isTaken ? { status: 'authorized', reference } : { status: 'absent' };
    },
  };

  const options = { folder: temporaryFolder(), outbound: LOOPBACK, processor: () => processor };
  let vault = await openVault(options);
  const merchant = await vault.createApp(MERCHANT);
  const operator = await vault.createApp({
    type: 'management',
    permissions: permissionsFor('management'),
  });
  const backend = () => vault.client(merchant.key);
  const endpoint = { url: (await startDestination()).url, events: ['payment.authorized'] };
  const webhook = (await operator.post('/webhooks', endpoint)).json();

  /** Each with the total that its form shows, and the amounts that its shopper has agreed to. */
  const sessions = [];
  const latest = (back: number) => sessions.at(-1 - (back % sessions.length));
  const savedCards = async () => (await backend().get('/saved-cards?customer_id=ada')).json().data;
  async function patchCard(change: object) {
    const [card] = await savedCards();
    if (card) await backend().patch(`/tokens/${card.id}`, change);
  }

  const actions = {
    async open({ unique }) {
      const order = { order_id: `order-${sessions.length >> 1}`, amount: 100, currency: 'EUR' };
      const request = {
        ...order,
        customer_id: 'ada',
        cvv_recapture: false,
        unique_order: unique,
        three_d_secure: 'automatic',
      };
      const reply = await backend().post('/checkout/sessions', request);
      if (reply.statusCode === 201)
        sessions.push({ ...reply.json(), shown: 100, agreed: new Map() });
    },
    patch: ({ session, amount }) =>
      backend().patch(`/checkout/sessions/${latest(session).id}`, { amount }),
    async reload({ session }) {
      latest(session).shown = (await pageOf(vault, latest(session)).read()).amount ?? 100;
    },
    async pay(choice) {
      const session = latest(choice.session);
      const page = pageOf(vault, session);
      const { status, saved_cards: [saved] = [] } = await page.read();
      if (status === 'paid' && choice.clicks === 1) return actions.open({ unique: false });
      if (status === 401 || vault.now() >= Date.parse(session.expires_at)) return;
      if (choice.heldFor) {
        await actions.patch({ session: choice.session, amount: choice.heldFor });
        await actions.reload(choice);
      }
      async function click() {
        const card =
          choice.card === 'saved' && saved
            ? { saved_card_id: saved.id }
            : {
                token_intent_id: await page.enter({
                  number: choice.number,
                  cardholder_name: choice.name,
                }),
                save_card: choice.card === 'save',
              };
        return page.pay({ ...card, shown_total: { amount: session.shown, currency: 'EUR' } });
      }
      state.behaviour =
        choice.clicks === 2 && choice.processor.endsWith('dies') ? 'takes' : choice.processor;
      const before = processor.sent.length;
      const death = new Promise((resolve) => (state.onDeath = () => resolve('died')));
      const clicks = Promise.all(Array.from({ length: choice.clicks }, click));
      if ((await Promise.race([clicks, death])) === 'died') await actions.restart();
      for (const { paymentId } of processor.sent.slice(before))
        session.agreed.set(paymentId, session.shown);
    },
    /** The shopper answers one of the latest challenges, however late that is. */
    async answer({ back, isApproved, returns }) {
      const challenge = challenges.at(-1 - (back % challenges.length));
      answer(challenge, isApproved);
      vault.advance(2_000);
      if (challenge && returns)
        await vault.inject({ url: `/checkout/return/${challenge.charge.paymentId}` });
    },
    async cancel({ session, isAnsweredMeanwhile }) {
      const page = pageOf(vault, latest(session));
      state.isAnsweredMeanwhile = isAnsweredMeanwhile;
      await page.client.post(`/checkout/client/payments/${(await page.read()).payment?.id}/cancel`);
    },
    async deleteCard({ session }) {
      const [card] = await savedCards();
      await pageOf(vault, latest(session)).client.delete(
        `/checkout/client/saved-cards/${card?.id}`,
      );
    },
    indexName: () => patchCard({ search_indexes: ['{{ data.cardholder_name }}'] }),
    renumber: ({ number }) => patchCard({ data: { number } }),
    async restart() {
      await vault.stop();
      vault = await openVault({ ...options, ...vault.storage, time: vault.now() });
    },
    wait({ minutes, isDown }) {
      vault.advance(minutes * MINUTE);
      state.isDown = isDown;
    },
  };

  /** Lets the processor answer, and gives every payment and every webhook's payment. */
  async function finish() {
    actions.wait({ minutes: 11, isDown: false });
    const list = async (client, path) => (await client.get(`${path}?size=100`)).json().data;
    // A read asks the processor, unless the vault's own sweep is doing so at that moment.
    async function pending() {
      const found = (await list(backend(), '/payments')).filter((it) => it.status === 'pending');
      for (const { id } of found) await backend().get(`/payments/${id}`);
      return found;
    }
    await expect.poll(pending, { timeout: 10_000 }).toEqual([]);
    const payments = await list(backend(), '/payments');
    const deliveries = await list(vault.client(operator.key), `/webhooks/${webhook.id}/deliveries`);
    await vault.stop();
    // No answer that comes after the end may take money.
    for (const challenge of challenges) answer(challenge, true);
    return { payments, announced: deliveries.map(({ event }) => event.data.id) };
  }

  await actions.open({ unique: false });
  return { actions, finish, taken, challenges, sessions };
}

const hasRepeats = (items: unknown[]) => new Set(items).size < items.length;

it.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'keeps the three rules of money through random steps (seed %i)',
  async (seed) => {
    const { actions, finish, taken, challenges, sessions } = await startWorld();
    const [sequence] = fc.sample(steps, { seed, numRuns: 1 });
    for (const it of sequence) await actions[it.kind](it);
    const { payments, announced } = await finish();
    const takenIds = taken.map(({ paymentId }) => paymentId).sort();
    const authorized = payments.filter(({ status }) => status === 'authorized');
    expect(taken.length).toBeGreaterThan(1);
    expect(challenges.length).toBeGreaterThan(0);

    // Each charge that the processor took ends as authorized, with one webhook, and no other does.
    expect(authorized.map(({ id }) => id).sort()).toEqual(takenIds);
    expect(announced.sort()).toEqual(takenIds);

    // No session is charged twice, and no order that is to be unique.
    expect(hasRepeats(authorized.map((it) => it.checkout_session_id))).toBe(false);
    const isPaid = ({ id }) => authorized.some((it) => it.checkout_session_id === id);
    for (const { order_id } of sessions.filter((it) => it.unique_order && isPaid(it)))
      expect(taken.filter(({ orderId }) => orderId === order_id)).toHaveLength(1);

    // No amount is charged that the form did not show or the page did not hold.
    const agreed = new Map(sessions.flatMap((session) => [...session.agreed]));
    for (const { paymentId, amount } of taken) expect(amount).toBe(agreed.get(paymentId));
  },
);
