import { fileURLToPath } from 'node:url';
import { bundle } from '../support/bundle.js';
import { findViolations } from '../support/axe.js';
import { expect, test } from '../support/fixtures.js';
import { VISA, VISA_DATA } from '../support/shop.js';

/** With React's development build, the only one in which StrictMode does anything. */
function bundleApp() {
  const entry = fileURLToPath(new URL('../react/app.jsx', import.meta.url));
  return bundle(entry, { mode: 'development' });
}

test('components hydrate, update and unmount cleanly over real frames', async ({
  shop,
  page,
  vault,
}) => {
  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await shop.open();
  await page.addScriptTag({ content: await bundleApp() });
  await page.evaluate(([key, url]) => window.start(key, url), [vault.publicKey, vault.url]);
  const render = (props) => page.evaluate((props) => window.render(props), props);

  const pin = shop.input('pin');
  await pin.fill('12');
  await expect(page.locator('#pin iframe')).toHaveCount(1);
  expect(await page.evaluate(() => window.isHydrated())).toBe(true);
  await expect.poll(() => page.evaluate(() => window.heard)).toEqual(['first']);

  await render({ label: 'second', placeholder: 'PIN' });
  await expect(pin).toHaveAttribute('placeholder', 'PIN');
  await pin.pressSequentially('34');
  await expect(page.locator('output')).toHaveText('complete');
  expect(await page.evaluate(() => window.heard)).toEqual(['first', 'second', 'second']);
  expect(await vault.reveal((await page.evaluate(() => window.tokenize())).id)).toBe('1234');

  await render({ digits: 6 });
  await expect(pin).toHaveValue('');
  await expect(pin).not.toHaveAttribute('placeholder');
  await expect(page.locator('output')).toHaveText('incomplete');

  await page.evaluate(() => {
    window.render({ digits: 8 });
    window.unmount();
  });
  await expect(page.locator('iframe')).toHaveCount(0);
  expect(complaints).toEqual([]);
});

test("the demo's React page tokenizes a card", async ({ shop, page, vault }) => {
  await page.goto(`${vault.demoUrl}/react.html`);
  await shop.input('number').press('Enter');
  await expect(page.getByText('Enter the name on your card.', { exact: true })).toBeVisible();
  await expect(shop.input('name')).toBeFocused();
  expect(await findViolations(page)).toEqual([]);

  await shop.fillCard({ name: 'Zoë Test', ...VISA });
  await page.getByRole('button', { name: 'Save Visa' }).click();
  await expect(page.locator('#token')).toContainText('XXXXXXXXXXXX4242');
  const { id } = JSON.parse(await page.locator('#token').textContent());
  expect(await vault.reveal(id)).toEqual({ ...VISA_DATA, cardholder_name: 'Zoë Test' });
});
