import { randomUUID } from 'node:crypto';
import { expect, vi } from 'vitest';
import { CARD, SHOP_ORIGIN } from '../../../../test/support/fixtures.js';
import { openVault } from '../../../../test/support/harness.js';
import { permissionsFor } from '../../../access/permissions/permissions.js';
import { createSandboxProcessor } from '../../processors/sandbox/sandbox.js';

export const ORDER = { amount: 1999, currency: 'EUR', order_id: 'order-1' };
export const DECLINED = '4000000000009995';
export const UNANSWERED = '4000000000000259';

export const MERCHANT = {
  type: 'private',
  rules: [
    { priority: 1, container: '/', transform: 'reveal', permissions: permissionsFor('private') },
  ],
  allowed_origins: [SHOP_ORIGIN],
};

export const once = (key: string = randomUUID()) => ({ 'idempotency-key': key });

export const decode = (clientToken: string) =>
  JSON.parse(Buffer.from(clientToken.replace(/^ct_/, ''), 'base64url').toString());

/** The sandbox behind spies. It outlives a vault, as a real processor does. */
export function watchedProcessor(changes = {}) {
  const sandbox = createSandboxProcessor({ now: () => Date.parse('2028-01-01T00:00:00Z') });
  const processor = {
    ...sandbox,
    charge: vi.fn(sandbox.charge),
    lookUp: vi.fn(sandbox.lookUp),
    ...changes,
  };

  /** Keeps the next charge from being answered. Resolves, once it has come, with what lets it go. */
  const holdNextCharge = ({ arrives = true } = {}) =>
    new Promise<() => void>((held) => {
      processor.charge.mockImplementationOnce(async (charge) => {
        const outcome = arrives ? sandbox.charge(charge) : undefined;
        await new Promise<void>((release) => held(release));
        return outcome ?? sandbox.charge(charge);
      });
    });

  const charges = () => processor.charge.mock.calls.map(([charge]) => charge);
  return { ...processor, holdNextCharge, charges };
}

/** A page that has been given `session`, and talks to `vault`. */
export function pageOf(vault, session) {
  const { key, secret } = decode(session.client_token);
  const [fields, client] = [vault.client(key), vault.client(secret)];
  const pay = (body: object, idempotencyKey?: string) =>
    client.post('/checkout/client/payments', body, once(idempotencyKey));

  async function enter(card = {}): Promise<string> {
    const reply = await fields.post('/token-intents', { type: 'card', data: { ...CARD, ...card } });
    expect(reply.statusCode, reply.body).toBe(201);
    return reply.json().id;
  }

  return {
    ...session,
    url: `/checkout/sessions/${session.id}`,
    fields,
    client,
    enter,
    pay,
    payWith: async (card = {}, more = {}) => pay({ token_intent_id: await enter(card), ...more }),
    read: async () => (await client.get('/checkout/client/session')).json(),
  };
}

/** A vault with a processor, and a merchant's backend that can open checkouts on it. */
export async function startShop({ processor = watchedProcessor(), ...options } = {}) {
  const vault = await openVault({ ...options, processor: () => processor });
  const merchant = await vault.createApp(MERCHANT);

  async function checkout(request = {}, backend = merchant) {
    const reply = await backend.post('/checkout/sessions', { ...ORDER, ...request });
    expect(reply.statusCode, reply.body).toBe(201);
    return pageOf(vault, reply.json());
  }

  /** Pays an order with consent to save the card. Gives the backend's view of the payment. */
  async function saveCard(customer_id: string, card = {}, backend = merchant) {
    const page = await checkout({ customer_id }, backend);
    const { id } = (await page.payWith(card, { save_card: true })).json();
    return (await backend.get(`/payments/${id}`)).json();
  }

  /** Opens another vault on the same database and processor. */
  const another = (more = {}) =>
    openVault({
      ...options,
      ...vault.storage,
      time: vault.now(),
      processor: () => processor,
      ...more,
    });

  return { ...vault, processor, merchant, checkout, saveCard, another };
}
