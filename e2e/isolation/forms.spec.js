import { eavesdrop } from '../support/eavesdrop.js';
import { expect, formTag, test, tokenTag } from '../support/html-form.js';
import { underPolicy } from '../support/policy.js';
import { CARD, CARD_DATA, SECRETS } from './fixtures.js';

const TYPED = { number: CARD.cardNumber, expiry: CARD.expiry, cvc: CARD.cvv };

/** Runs in the page. Gives all that a script can read from the tags, their events and their form. */
function readEverything() {
  const tags = [...document.querySelectorAll('cloister-token, cloister-field')].map((tag) => {
    const seen = { html: tag.outerHTML + tag.shadowRoot.innerHTML };
    for (let owner = tag; owner !== HTMLElement.prototype; owner = Object.getPrototypeOf(owner))
      for (const name of Object.getOwnPropertyNames(owner)) seen[name] = tag[name];
    return seen;
  });
  const data = [...new FormData(document.forms[0])];
  const met = new Set();
  const once = (_key, it) => (Object(it) !== it ? it : met.has(it) ? undefined : (met.add(it), it));
  return JSON.stringify([tags, data, window.details], once) + overheard.join();
}

test('the tags, their events and the post hold no value', async ({ form, page, vault }) => {
  await page.addInitScript(eavesdrop);
  await form.open();
  await page.evaluate(() => {
    window.details = [];
    for (const name of ['cloister-change', 'cloister-token', 'cloister-error', 'input'])
      addEventListener(name, ({ detail, data }) => window.details.push(detail, data));
  });
  await form.fill(TYPED);
  await form.pay();
  const { card, ...rest } = await form.sent();
  expect([await vault.reveal(card), rest]).toEqual([CARD_DATA, { path: '/pay' }]);

  const seen = await page.evaluate(readEverything);
  expect(seen).toContain('"last4":"6467"');
  expect(seen).not.toMatch(SECRETS);
});

test('a pattern set on a filled field empties it, and so tests nothing', async ({ form, shop }) => {
  const field = '<cloister-field id="secret" type="text"></cloister-field>';
  await form.open(formTag(tokenTag('name="secret" type="token"', field)));
  for (const guess of [{ validation: '/^7/' }, { maxLength: 2 }, { type: 'cardNumber' }]) {
    await form.fill({ secret: '75' });
    await form.set('secret', guess);
    await expect(shop.input('secret')).toHaveValue('');
  }
});

for (const [trick, id, properties, refusal] of [
  ['a data-key that moves the code', 'cvc', { dataKey: 'cardholder_name' }, 'can only go in'],
  ['an expression as the id', 'card', { request: { id: '{{ data.cvc }}' } }, 'allowed_expressions'],
]) {
  test(`${trick} is refused`, async ({ form, page }) => {
    await form.open();
    await form.fill(TYPED);
    await form.set(id, properties);
    await form.pay();
    await expect(page.getByRole('alert')).toBeVisible();
    expect([form.errors, form.posts]).toEqual([[expect.stringContaining(refusal)], []]);
    expect(form.errors.join()).not.toMatch(SECRETS);
  });
}

test('the tags work under the policy in docs/operating/security.md', async ({
  form,
  page,
  vault,
}) => {
  await form.open(formTag(), { headers: await underPolicy(page, vault) });
  await form.pay();
  await expect(form.error('cvc')).toHaveText('Enter the security code.');
  await expect(page.locator('#cvc')).toHaveCSS('display', 'block');
  await form.fill(TYPED);
  await form.pay();
  expect(await vault.reveal((await form.sent()).card)).toEqual(CARD_DATA);
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});
