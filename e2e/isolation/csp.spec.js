import { underPolicy } from '../support/policy.js';
import { VISA_DATA } from '../support/shop.js';
import { allowReveal, expect, test } from './fixtures.js';

test('a page can collect and reveal under the policy in docs/operating/security.md', async ({
  shop,
  page,
  vault,
}) => {
  await page.route('**/authorize', async (route) => {
    await allowReveal(vault, route.request().postDataJSON());
    await route.fulfill({ status: 204 });
  });
  await shop.open({
    headers: await underPolicy(page, vault),
    options: { sessionAuthorizationUrl: '/authorize' },
  });

  await shop.mountCard();
  await shop.fillCard();
  const { id } = await shop.tokenizeCard();
  expect(await vault.reveal(id)).toEqual(VISA_DATA);
  const style = { base: { color: 'red' } };
  const display = await shop.mount('display', 'cardDisplay', { tokenId: id, style });
  await expect(display).toHaveValue(/4242$/);

  // Only the vault can say why a frame did not load.
  const failure = await page.evaluate(() =>
    failureOf(() => create('lost', 'cvv', {}, Cloister('key_public_x')).mount(container('lost'))),
  );
  expect(failure).toMatchObject({ code: 'INITIALIZATION_ERROR', status: 401 });
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});
