import { expect, test } from './fixtures.js';

test('the checkout takes a payment from the keyboard', async ({ shopper, driver, site, vault }) => {
  const body = { amount: 4200, currency: 'EUR', order_id: 'A-17' };
  const session = await vault.call('POST', '/checkout/sessions', { body });
  await driver.open(
    site.publish(`<!doctype html><html lang="en"><title>Shop</title>
      <script src="${vault.url}/v1/checkout.js"></script>
      <cloister-checkout client-token="${session.client_token}">
        <cloister-card-form>
          <cloister-input-card-number id="number" hide-label></cloister-input-card-number>
          <cloister-input-card-expiry id="expiry" hide-label></cloister-input-card-expiry>
          <cloister-input-cvv id="cvc" hide-label></cloister-input-cvv>
        </cloister-card-form>
      </cloister-checkout>`),
  );
  const expectState = (id, state) => {
    const has = (id, state) =>
      Boolean(document.getElementById(id).shadowRoot?.querySelector(`.cloister-${state}`));
    return expect.poll(() => shopper.run(has, id, state), `#${id} is ${state}`).toBe(true);
  };

  const card = { number: '5555555555554444', expiry: '1240', cvc: '123' };
  for (const id of Object.keys(card)) await expectState(id, 'empty');
  await shopper.click('number');
  for (const [id, keys] of Object.entries(card)) {
    await expectState(id, 'focus');
    await shopper.type(keys);
    await shopper.press(id === 'cvc' ? 'Enter' : 'Tab');
  }
  await expect
    .poll(() => vault.call('GET', `/checkout/sessions/${session.id}`))
    .toMatchObject({ status: 'paid', payment: { card: { last4: '4444' } } });
});

test('a challenge is answered from the keyboard', async ({ shopper, driver, site, vault }) => {
  const order = {
    amount: 4200,
    currency: 'EUR',
    order_id: 'A-18',
    customer_id: 'c1',
    three_d_secure: 'always',
  };
  const session = await vault.call('POST', '/checkout/sessions', { body: order });
  const { id } = await vault.payAsPage(session, '4242424242424242');
  await driver.open(
    site.publish(`<!doctype html><html lang="en"><title>Shop</title>
      <script src="${vault.url}/v1/checkout.js"></script><button id="verify">Verify</button>`),
  );
  const { next_action } = await vault.call('GET', `/payments/${id}`);
  await shopper.run((url) => {
    document.getElementById('verify').onclick = () => {
      window.CloisterCheckout.showChallenge(url).then((result) => (window.result = result));
      const frame = document.body.lastChild.shadowRoot.querySelector('iframe');
      frame.onload = () => (window.isLoaded = true);
    };
  }, next_action.url);
  await shopper.click('verify');
  await expect.poll(() => shopper.run(() => window.isLoaded)).toBe(true);
  // "Cancel" comes first, and then the bank's "Approve".
  const focused = () => shopper.run(() => document.body.lastChild.shadowRoot.activeElement.tagName);
  for (const next of ['BUTTON', 'IFRAME']) {
    await shopper.press('Tab');
    await expect.poll(focused).toBe(next);
  }
  await shopper.press('Enter', 'Enter');
  await expect.poll(() => shopper.run(() => window.result)).toBe('returned');
  expect(await vault.call('GET', `/payments/${id}`)).toMatchObject({ status: 'authorized' });
});
