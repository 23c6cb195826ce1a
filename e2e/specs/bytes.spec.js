import { gzipBytesOf, MOST_BYTES } from '../bench/bytes.js';
import { expect, test } from '../support/fixtures.js';

test('three card fields cost two files, within the budget', async ({ shop, page, vault }) => {
  const urls = new Set();
  page.on('request', (request) => request.url().startsWith(vault.url) && urls.add(request.url()));
  await shop.mountCard();
  expect(urls.size).toBe(2);

  const [script, frame] = await Promise.all([...urls].map(gzipBytesOf));
  expect(script + frame).toBeLessThanOrEqual(MOST_BYTES);
});
