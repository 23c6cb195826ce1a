import { mountWholeCard } from '../support/cards.js';
import { expect, test } from '../support/fixtures.js';
import { holdFrames } from '../support/slow-frames.js';

const CLEAR = 'rgba(0, 0, 0, 0)';

test('a frame that is loading is a quiet box of its final size', async ({ shop, page }) => {
  await shop.open({ head: '<style>main { width: 320px }</style>' });
  const mountSlowly = await holdFrames(shop);
  for (const type of ['cvv', 'card']) {
    const finish = await mountSlowly(type, type);
    const iframe = page.locator(`#${type} iframe`);
    const box = await iframe.boundingBox();
    await expect(iframe).not.toHaveCSS('background-color', CLEAR);
    await finish();
    await expect(iframe).toHaveCSS('background-color', CLEAR);
    expect(await iframe.boundingBox()).toEqual(box);
  }
});

test('the hint shows where the brand prints its code', async ({ shop }) => {
  const [inCard] = await mountWholeCard(shop);
  const { number } = await shop.mountCard();
  for (const [input, id] of [
    [inCard, 'card'],
    [number, 'cvc'],
  ]) {
    const hint = shop.frame(id).locator('.hint');
    await expect(hint.locator('g')).toBeVisible();
    const back = await hint.innerHTML();
    await input.fill('37');
    await expect(hint).toHaveAttribute('data-side', 'front');
    expect(await hint.innerHTML()).not.toBe(back);
    await shop.call(id, 'update', { iconPosition: 'none' });
    await expect(hint).toBeHidden();
  }
});

test('only the input that is wrong has a mark', async ({ shop }) => {
  const inputs = await mountWholeCard(shop, { value: { cardNumber: '4242', expiryDate: '13' } });
  const isMarked = (input) =>
    input.evaluate((it) => getComputedStyle(it.parentElement, '::after').width === '16px');
  expect(await Promise.all(inputs.map(isMarked))).toEqual([false, true, false]);
});

test('a disabled field dims its icon', async ({ shop }) => {
  await shop.mount('number', 'cardNumber', { value: '4242' });
  const icon = shop.frame('number').locator('svg');
  await expect(icon).toHaveCSS('opacity', '1');
  await shop.call('number', 'update', { disabled: true });
  await expect(icon).toHaveCSS('opacity', '0.45');
});

test('an input that the browser has filled is tinted', async ({ shop, page }) => {
  const inputs = await mountWholeCard(shop);
  const session = await page.context().newCDPSession(page.frames()[1]);
  const { root } = await session.send('DOM.getDocument');
  const query = { nodeId: root.nodeId, selector: '[name=exp-date]' };
  const { nodeId } = await session.send('DOM.querySelector', query);
  await session.send('CSS.enable');
  await session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: ['autofill'] });
  await expect(inputs[1].locator('..')).not.toHaveCSS('background-color', CLEAR);
  await expect(inputs[0].locator('..')).toHaveCSS('background-color', CLEAR);
});
