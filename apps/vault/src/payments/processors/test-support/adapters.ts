import { onTestFinished } from 'vitest';
import { LOOPBACK, startDestination } from '../../../../test/support/destination.js';
import { temporaryFolder } from '../../../../test/support/fixtures.js';
import { openVault } from '../../../../test/support/harness.js';
import { verify } from '../../../webhooks/test-support/verify.js';
import { MERCHANT, ORDER, pageOf } from '../../checkout/test-support/shop.js';
import { processorEnvironment } from '../settings.js';
import { startCheckoutCom } from './checkout-com-server.js';
import { startOwnEndpoint } from './own-endpoint.js';
import { answerAt } from './simulation.js';
import { startStripe } from './stripe-server.js';

const SERVERS = {
  'checkout.com': startCheckoutCom,
  stripe: startStripe,
  webhook: startOwnEndpoint,
};

export const ADAPTERS = Object.keys(SERVERS);

export async function startServer(name: string, options?: object) {
  const server = await SERVERS[name](options);
  onTestFinished(server.close);
  return server;
}

/** A vault that charges through the adapter `name`, that adapter's local server, and a merchant. */
export async function startAdapter(name: string, more = {}) {
  const acquirer = await startServer(name, {
    async callVault({ headers, ...request }) {
      const reply = await vault.inject({ ...request, headers: { ...headers, 'bt-api-key': key } });
      return reply.statusCode < 300 ? reply.json() : undefined;
    },
    verify: (secret, request) => verify(secret, request, vault.now()),
  });
  const processor = processorEnvironment(name, LOOPBACK).parse(acquirer.environment);
  const options = { folder: temporaryFolder(), outbound: LOOPBACK, processor, ...more };
  let vault = await openVault(options);
  const { key } = await vault.createApp(MERCHANT);
  const backend = () => vault.client(key);

  const hook = await startDestination();
  const events = ['payment.authorized', 'payment.declined', 'payment.failed'];
  const manager = await vault.createApp({
    type: 'management',
    permissions: ['webhook:create', 'payment:settle'],
  });
  const { secret } = (await manager.post('/webhooks', { url: hook.url, events })).json();

  const open = async (fields = {}) =>
    pageOf(vault, (await backend().post('/checkout/sessions', { ...ORDER, ...fields })).json());

  return {
    acquirer,
    cards: acquirer.cards,
    vault: () => vault,
    backend,
    settle: ({ id }, status) =>
      vault.client(manager.key).post(`/payments/${id}/settle`, { status }),
    open,
    read: async ({ id }) => (await backend().get(`/payments/${id}`)).json(),
    events: () => hook.received.map((request) => verify(secret, request, vault.now())),
    /** All that the merchant's own servers and the log were sent. */
    seen: () =>
      [
        ...[...(acquirer.messages ?? []), ...hook.received].map(({ body }) => body),
        ...vault.log,
      ].join(),

    /** Opens a session with 3-D Secure, and pays it with a card that is challenged. */
    async challenged(fields = {}, choice = {}) {
      const page = await open({ three_d_secure: 'automatic', ...fields });
      const payment = (await page.payWith({ number: acquirer.cards.challenged }, choice)).json();
      return { page, payment, answer: (answer) => answerAt(payment.next_action.url, answer) };
    },

    /** Follows a bank's redirect, as a browser does. A look-up of just before does not stand in for it. */
    returnTo(address: string) {
      vault.advance(1_001);
      const { pathname, search } = new URL(address);
      return vault.inject({ url: pathname + search });
    },

    async restart() {
      await vault.stop();
      vault = await openVault({ ...options, ...vault.storage, time: vault.now() });
      await vault.server.ready();
    },
  };
}
