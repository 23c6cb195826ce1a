import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures.js';
import { frameTag } from '../support/frame-tag.js';

// The SDK and the frames of 0.1.0 talk through this library. A page may have pinned that SDK.
const PENPAL = readFileSync(new URL('penpal.min.js', import.meta.resolve('penpal')), 'utf8');

test('a page that speaks penpal drives a frame', async ({ shop, page, site, vault }) => {
  await shop.open({ head: site.script(PENPAL), body: `<div id=cvc>${frameTag(vault)}</div>` });
  const { value } = await page.evaluate(async (origin) => {
    const { connect, WindowMessenger } = window.Penpal;
    const messenger = new WindowMessenger({ remoteWindow: frames[0], allowedOrigins: [origin] });
    const methods = { notify: (event) => events.push(event) };
    const field = await connect({ messenger, methods }).promise;
    return field.start({ version: 1, type: 'cvv', options: {}, surroundings: { themes: [] } });
  }, vault.url);
  expect(value.state.isEmpty).toBe(true);
  await shop.input('cvc').fill('123');
  await expect.poll(() => page.evaluate(() => events.at(-1).detail?.isValid)).toBe(true);
});

test('the SDK drives a frame that speaks penpal', async ({ shop, page, site }) => {
  const url = site.origin.replace('localhost', '127.0.0.1');
  const serve = () => {
    const { connect, WindowMessenger } = window.Penpal;
    const messenger = new WindowMessenger({ remoteWindow: parent, allowedOrigins: ['*'] });
    const methods = {
      start: () => ({ value: { title: 'Field', state: { isEmpty: true } } }),
      clear: async () => ({ value: await (await promise).notify({ name: 'blur' }) }),
    };
    const { promise } = connect({ messenger, methods });
  };
  const body = `<script>${PENPAL}</script><script>(${serve})()</script>`;
  await page.route(`${url}/v1/frames/**`, (route) =>
    route.fulfill({ contentType: 'text/html', body }),
  );
  await shop.open({ options: { url } });
  await shop.mount('cvc', 'cvv');
  await shop.call('cvc', 'clear');
  await expect.poll(() => shop.events('cvc')).toMatchObject([{ name: 'ready' }, { name: 'blur' }]);
});
