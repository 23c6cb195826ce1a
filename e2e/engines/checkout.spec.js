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
