import { cardTag } from '../support/html-form.js';
import { VISA, VISA_DATA } from '../support/shop.js';
import { expect, test } from './fixtures.js';

/** WebKit's driver never answers a script that runs as the page changes, so each page reports in. */
const REPORT = `<script>onpageshow = () => fetch('/shown/' + document.title, { method: 'POST' })</script>`;

test('a plain form is validated, sent with its token, and sent afresh after going back', async ({
  shopper,
  driver,
  site,
  vault,
}) => {
  const done = site.publish(`<!doctype html><title>Done</title>${REPORT}`);
  await driver.open(
    site.publish(`<!doctype html><html lang="en"><title>Shop</title>${REPORT}
      <script src="${vault.url}/v1/form.js"></script>
      <form action="${done}">${cardTag().replace('KEY', vault.publicKey)}
        <button id="pay" name="by" value="pay">Pay</button></form>`),
  );
  const poll = (script, ...args) => expect.poll(() => shopper.run(script, ...args));
  const expectState = (id, state) =>
    poll((selector) => Boolean(document.querySelector(selector)), `#${id}:state(${state})`).toBe(
      true,
    );

  async function typeCard() {
    const arrived = site.requestFor('/shown/Done');
    for (const [id, keys] of Object.entries(VISA)) {
      await expectState(id, 'focus');
      await shopper.press('Control+a');
      await shopper.type(keys);
      await shopper.press(id === 'cvc' ? 'Enter' : 'Tab');
    }
    await arrived;
    const sent = new URLSearchParams(await shopper.run(() => location.search));
    expect([sent.get('by'), await vault.reveal(sent.get('card'))]).toEqual(['pay', VISA_DATA]);
    return sent.get('card');
  }

  for (const id of Object.keys(VISA)) await expectState(id, 'empty');
  await shopper.click('pay');
  await expectState('cvc', 'invalid');
  const first = await typeCard();

  const returned = site.requestFor('/shown/Shop');
  await shopper.run(() => void setTimeout(() => history.back(), 100));
  await returned;
  await poll(() => document.getElementById('card')?.value).toBe('');
  await poll(() =>
    [...document.querySelectorAll('cloister-field')].every((it) => it.element?.mounted),
  ).toBe(true);
  await shopper.click('number');
  expect(await typeCard()).not.toBe(first);
});
