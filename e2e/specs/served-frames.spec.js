import { expect, test } from '../support/fixtures.js';
import { frameTag } from '../support/frame-tag.js';
import { VISA_DATA } from '../support/shop.js';

test('frames in the HTML are adopted, and not loaded again', async ({ shop, page, vault }) => {
  const documents = { number: 'field', expiry: 'field', cvc: 'field', card: 'card' };
  const tags = Object.entries(documents).map(
    ([id, name]) => `<div id=${id}>\n  ${frameTag(vault, name, { title: 'Card' })}\n</div>`,
  );
  await shop.open({ body: tags.join('') });
  for (const frame of page.frames().slice(1)) await frame.evaluate(() => (window.isServed = true));

  await shop.mountCard();
  await shop.mount('card', 'card');
  for (const id of Object.keys(documents)) {
    expect(await shop.input(id).evaluate(() => window.isServed), id).toBe(true);
    expect(await page.locator(`#${id}`).boundingBox()).toMatchObject({ height: 44 });
  }
  await shop.fillCard();
  expect(await vault.reveal((await shop.tokenizeCard()).id)).toEqual(VISA_DATA);
});

test('a frame is adopted while it loads', async ({ shop, page, vault }) => {
  await shop.open();
  const isKept = await page.evaluate(async (tag) => {
    container('cvc').innerHTML = tag;
    const served = container('cvc').firstChild;
    await create('cvc', 'cvv').mount('#cvc');
    return served.isConnected;
  }, frameTag(vault));
  expect(isKept).toBe(true);
});

test('a frame that failed before the mount still gets its cause named', async ({
  shop,
  page,
  vault,
}) => {
  const publicKey = await vault.createPublicKey({ allowed_origins: ['https://shop.example'] });
  await shop.open({ publicKey, body: `<div id=cvc>${frameTag({ ...vault, publicKey })}</div>` });
  const failure = await page.evaluate(() => failureOf(() => create('cvc', 'cvv').mount('#cvc')));
  expect(failure).toMatchObject({ code: 'INITIALIZATION_ERROR', status: 403 });
});

test('a field works before its extras have come, and keeps its keys', async ({ shop, page }) => {
  let hold;
  const held = new Promise((resolve) => (hold = resolve));
  await page.route('**/extras.js*', hold);
  const number = await shop.mount('number', 'cardNumber');
  const route = await held;
  await number.pressSequentially('55555555');
  const icon = shop.frame('number').locator('.brand');
  const plain = await icon.innerHTML();

  await route.continue();
  await expect.poll(() => icon.innerHTML()).not.toBe(plain);
  await page.keyboard.type('55554444');
  expect(await shop.storedValueOf('number')).toBe('5555555555554444');
});
