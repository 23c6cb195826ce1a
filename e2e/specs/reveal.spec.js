import { findViolations } from '../support/axe.js';
import { eavesdrop } from '../support/eavesdrop.js';
import { expect, test } from '../support/fixtures.js';
import { VISA_DATA } from '../support/shop.js';

const VISIBLE = { display: 'visible' };
const ALL_VISIBLE = { number: VISIBLE, expiration: VISIBLE, cvc: VISIBLE };

const store = async (vault, data = VISA_DATA) =>
  (await vault.call('POST', '/tokens', { body: { type: 'card', data } })).id;

const textsIn = (shop, id) =>
  shop
    .frame(id)
    .locator('input')
    .evaluateAll((inputs) => inputs.map(({ value }) => value));
const expectTexts = (shop, id, texts) => expect.poll(() => textsIn(shop, id)).toEqual(texts);

/** Opens a page whose backend authorizes each session, after `decide` has changed the grant. */
async function openWithBackend(shop, decide = () => ({})) {
  await shop.page.route('**/authorize', async (route) => {
    const { nonce, tokenId } = route.request().postDataJSON();
    const grant = await decide(tokenId);
    if (grant) await shop.vault.authorizeSession(nonce, { tokenId, ...grant });
    await route.fulfill({ status: grant ? 204 : 403 });
  });
  await shop.open({ options: { sessionAuthorizationUrl: '/authorize' } });
}

async function readClipboard(page) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  return page.evaluate(() => navigator.clipboard.readText());
}

test('a display shows each part masked, visible or not at all', async ({ shop, page, vault }) => {
  await openWithBackend(shop);
  await shop.mount('card', 'cardDisplay', { tokenId: await store(vault) });
  await expectTexts(shop, 'card', ['•••• •••• •••• 4242', '••/••', '•••']);
  await shop.expectChange('card', { loaded: true, brand: 'visa', last4: '4242' });

  await shop.call('card', 'update', ALL_VISIBLE);
  await expectTexts(shop, 'card', ['4242 4242 4242 4242', '12/30', '123']);
  await shop.call('card', 'update', { cvc: { display: 'hidden' } });
  await expectTexts(shop, 'card', ['4242 4242 4242 4242', '12/30', '']);
  await expect(shop.input('card', 'cvv')).toBeHidden();

  await shop.mount('copy', 'copyButton');
  expect(await findViolations(page)).toEqual([]);
});

test('a slow card does not replace the one asked for after it', async ({ shop, page, vault }) => {
  const slow = await store(vault);
  const quick = await store(vault, { ...VISA_DATA, number: '378282246310005', cvc: '1234' });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await openWithBackend(shop, async (id) => (id === slow ? released : {}));
  await shop.mount('card', 'cardDisplay', { tokenId: slow, ...ALL_VISIBLE });
  await shop.call('card', 'update', { tokenId: quick });
  await expectTexts(shop, 'card', ['3782 822463 10005', '12/30', '1234']);

  const read = page.waitForResponse(`**/tokens/${slow}`);
  release({});
  await read;
  // The coordinator answers in order, so the slow load has ended when this call has.
  await page.evaluate(() => cloister.sessions.create());
  await shop.flush('card');
  expect(await textsIn(shop, 'card')).toEqual(['3782 822463 10005', '12/30', '1234']);
});

test('a session that reads masked can show only the last digits', async ({ shop, vault }) => {
  await openWithBackend(shop, () => ({ transform: 'mask' }));
  await shop.mount('card', 'cardDisplay', { tokenId: await store(vault), ...ALL_VISIBLE });
  await expectTexts(shop, 'card', ['•••• •••• •••• 4242', '12/30', '']);
});

for (const [name, decide] of [
  ['a backend that refuses', () => undefined],
  ['a grant that redacts', () => ({ transform: 'redact' })],
  ['a grant for another token', () => ({ tokenId: 'other' })],
]) {
  test(`${name} leaves a display empty, with a coded error`, async ({ shop, vault }) => {
    const code = 'SESSION_AUTHORIZATION_FAILED';
    await openWithBackend(shop, decide);
    await shop.mount('card', 'cardDisplay', { tokenId: await store(vault) });
    await expect.poll(() => shop.events('card', 'error')).toMatchObject([{ code }]);
    expect(await textsIn(shop, 'card')).toEqual(['', '', '']);
  });
}

test('a session reads only between its authorization and its end', async ({
  shop,
  page,
  vault,
}) => {
  const tokenId = await store(vault);
  await shop.open();
  const retrieve = () =>
    page.evaluate((id) => failureOf(() => cloister.tokens.retrieve(id)), tokenId);
  const { nonce } = await page.evaluate(() => cloister.sessions.create());
  expect(await retrieve()).toMatchObject({ code: 'SESSION_AUTHORIZATION_FAILED', status: 403 });

  const expires_at = new Date(Date.now() + 3000).toISOString();
  await vault.authorizeSession(nonce, { tokenId, expires_at });
  await expect.poll(retrieve).toMatchObject({ code: 'SESSION_NOT_FOUND', status: 401 });
});

test('a copy button copies text, or what its element holds at the press', async ({
  shop,
  page,
}) => {
  const number = await shop.mount('number', 'cardNumber');
  await readClipboard(page);
  const button = await shop.mount('copy', 'copyButton', { value: 'plain', text: '<b>Take</b>' });
  await expect(button).toHaveText('<b>Take</b>');
  await button.click();
  await expect.poll(() => readClipboard(page)).toBe('plain');

  await page.evaluate(() => elements.copy.setValueRef(elements.number));
  await number.fill('4242 4242 4242 4242');
  await button.press('Enter');
  await expect.poll(() => readClipboard(page)).toBe('4242424242424242');
  await expect
    .poll(() => shop.events('copy', 'copy'))
    .toMatchObject([{ success: true }, { success: true }]);
});

test('the demo shows and copies a card that its page never receives', async ({
  shop,
  page,
  vault,
}) => {
  await page.addInitScript(eavesdrop);
  await page.goto(`${vault.demoUrl}/reveal.html`);
  await expect(shop.input('card')).toHaveValue('•••• •••• •••• 4444');
  await page.getByRole('button', { name: 'Show details' }).click();
  await expect(shop.input('card')).toHaveValue('5555 5555 5555 4444');
  await readClipboard(page);
  await shop.input('copy').click();
  await expect.poll(() => readClipboard(page)).toBe('5555555555554444');

  const seen = (await page.evaluate(() => window.overheard.join())) + (await page.content());
  expect(seen).toContain('4444');
  expect(seen).not.toMatch(/5555 ?5555 ?5555|key_session_/);
  expect(await findViolations(page)).toEqual([]);

  const data = { nonce: 'any', tokenId: await store(vault) };
  const reply = await page.request.post(`${vault.demoUrl}/api/card-sessions`, { data });
  expect(reply.status()).toBe(403);
});
