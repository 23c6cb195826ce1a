import { startCheckoutCom } from '../../apps/vault/src/payments/processors/test-support/checkout-com-server.js';
import { startOwnEndpoint } from '../../apps/vault/src/payments/processors/test-support/own-endpoint.js';
import { startStripe } from '../../apps/vault/src/payments/processors/test-support/stripe-server.js';
import { DevVault } from '../support/dev-vault.js';
import { expect, test, Till } from './fixtures.js';

/** What the merchant's endpoint needs. The contract suite checks the signatures of its messages. */
const endpointOptions = (vault) => ({
  async callVault({ method, url, headers, body }) {
    const reply = await fetch(vault.url + url, {
      method,
      headers: { ...headers, 'bt-api-key': vault.privateKey, 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
    });
    return reply.ok ? reply.json() : undefined;
  },
  verify: (_secret, { body }) => JSON.parse(body),
});

const SERVERS = {
  'Checkout.com': startCheckoutCom,
  Stripe: startStripe,
  'an own endpoint': startOwnEndpoint,
};

for (const [name, startServer] of Object.entries(SERVERS)) {
  test(`the demo pays through the local server of ${name}`, async ({ page, site }) => {
    const vault = new DevVault();
    const acquirer = await startServer(endpointOptions(vault));
    // The servers know their test cards by number.
    vault.environment = { ...acquirer.environment, CLOISTER_NETWORK_TOKEN_PROVIDER: 'none' };
    try {
      const till = await Till.at(page, site, await vault.start());
      await page.goto(`${vault.demoUrl}/drop-in.html`);
      await till.pay(acquirer.cards.challenged);
      await till.answer('Fail');
      await till.expectEvent('payment-failure', { error: { code: 'authentication_failed' } });
      await till.payButton.click();
      await till.answer('Approve');
      await expect(page.locator('#payment')).toContainText('authorized');
      expect(JSON.parse(await page.locator('#payment').textContent())).toMatchObject({
        status: 'authorized',
        processor: acquirer.environment.CLOISTER_PROCESSOR,
        three_d_secure: { challenged: true, liability_shifted: true },
      });
      expect(acquirer.money()).toEqual({ taken: [1800], held: [] });
    } finally {
      acquirer.close();
      await vault.dispose();
    }
  });
}
