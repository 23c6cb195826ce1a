import { gzipBytesOf, MOST_BYTES } from '../bench/bytes.js';
import { expect, test } from '../support/fixtures.js';

test('three card fields cost two files, within the budget', async ({ shop, page, vault }) => {
  const urls = new Set();
  page.on('request', (request) => request.url().startsWith(vault.url) && urls.add(request.url()));
  // No field may wait for these.
  await page.route('**/extras.js*', () => undefined);
  await shop.mountCard();
  for (const url of urls) if (url.includes('/extras.js')) urls.delete(url);
  expect(urls.size).toBe(2);

  const [script, frame] = await Promise.all([...urls].map(gzipBytesOf));
  expect(script + frame).toBeLessThanOrEqual(MOST_BYTES);
});
