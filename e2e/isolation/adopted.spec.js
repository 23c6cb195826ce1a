import { frameTag } from '../support/frame-tag.js';
import { CARD, expect, test } from './fixtures.js';

test('mount replaces a frame that it would not have made', async ({ shop, page, site, vault }) => {
  const otherKey = await vault.createPublicKey({ bin_length: 8 });
  const own = `${vault.url}/v1/frames/field?key=${vault.publicKey}`;
  const changes = [
    { src: site.publish('<input>') },
    { src: `${vault.url}/v1/frames/field?key=${otherKey}` },
    { src: own.replace('field', 'text') },
    { src: `${own}&amp;lang=ar` },
    { srcdoc: '<input>' },
    { sandbox: null },
    { sandbox: 'allow-scripts allow-same-origin allow-top-navigation' },
    { allow: 'autofill; clipboard-read' },
    { name: 'target' },
    { credentialless: '' },
    { loading: 'lazy' },
    { onload: 'void 0' },
  ];
  await shop.open();
  for (const change of [...changes, {}]) {
    const outcome = await page.evaluate(
      async (tag) => {
        container('cvc').innerHTML = tag;
        const served = container('cvc').firstChild;
        await create('cvc', 'cvv').mount('#cvc');
        return [served.isConnected, container('cvc').children.length];
      },
      frameTag(vault, 'field', change),
    );
    expect(outcome, JSON.stringify(change)).toEqual([!changes.includes(change), 1]);
  }
  await shop.input('cvc').fill(CARD.cvv);
  expect(await page.evaluate(() => container('cvc').firstChild.contentDocument)).toBeNull();
});

test('a frame that holds a value cannot be adopted with new options', async ({ shop, page }) => {
  await (await shop.mount('note', 'text')).fill('secret');
  const failure = await page.evaluate(() => {
    const iframe = container('note').firstChild;
    iframe.onload = null;
    // Its element would take it out of the page on seeing it move.
    iframe.remove = () => {};
    // Unlike `append`, this moves a frame without reloading it.
    container('probe').moveBefore(iframe, null);
    return failureOf(() => create('probe', 'text', { validation: /^s/ }).mount('#probe'));
  });
  expect(failure.message).toContain('already been started');
});
