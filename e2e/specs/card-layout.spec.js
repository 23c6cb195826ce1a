import { mountWholeCard } from '../support/cards.js';
import { expect, test } from '../support/fixtures.js';

const value = { cardNumber: '4000056655665556', expiryDate: '12/30', cvc: '123' };

const resize = (page, css) => page.locator('#card').evaluate((it, css) => (it.style = css), css);

/** The height of the card, and how many inputs stand in each of its rows. */
async function shapeOf(page, inputs) {
  const boxes = await Promise.all(inputs.map((input) => input.boundingBox()));
  const tops = boxes.map(({ y }) => y);
  const rows = [...new Set(tops)].map((top) => tops.filter((y) => y === top).length);
  return { rows, height: (await page.locator('#card').boundingBox()).height };
}

/** The part of an input's text, or else of its placeholder, that lies inside it. */
const visibleTextOf = (input) =>
  input.evaluate((element) => {
    const style = getComputedStyle(element);
    const ruler = document.body.appendChild(document.createElement('span'));
    ruler.style.cssText = `position:fixed;white-space:pre;font:${style.fontSize} ${style.fontFamily}`;
    const text = element.value || element.placeholder;
    const edgeAt = (index) => {
      ruler.textContent = text.slice(0, index);
      return ruler.getBoundingClientRect().width + parseFloat(style.textIndent);
    };
    const room =
      element.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
    const shown = [...text].filter((_, at) => edgeAt(at) > -1 && edgeAt(at + 1) < room + 1);
    ruler.remove();
    return element.getBoundingClientRect().right > innerWidth ? '' : shown.join('');
  });

const expectVisible = (inputs, texts) =>
  expect.poll(() => Promise.all(inputs.map(visibleTextOf))).toEqual(texts);

test('height and layout agree at every width and in every box', async ({ shop, page }) => {
  const inputs = await mountWholeCard(shop);
  const tall = { base: { padding: '20px 8px' } };
  const cases = [
    [{}, 'width:400px', [3], 44],
    [{}, 'width:399.5px', [1, 2], 88],
    [{}, 'width:400.4px', [3], 44],
    [{}, 'width:399.9px', [1, 2], 88],
    [{}, 'width:390px;height:44px', [3], 44],
    [{}, 'width:390px;height:40px', [3], 40],
    [{}, 'width:390px;height:72px', [1, 2], 72],
    [{}, 'width:600px;height:100px', [3], 100],
    [{ stackAt: 600 }, 'width:500px', [1, 2], 88],
    [{ layout: 'row' }, 'width:380px', [3], 44],
    [{ layout: 'column' }, 'width:700px', [1, 1, 1], 132],
    [{ layout: 'column' }, 'width:700px;height:44px', [3], 44],
    [{ style: tall }, 'width:400px', [3], 64],
    [{ style: tall }, 'width:399.5px', [1, 2], 128],
  ];
  for (const [options, css, rows, height] of cases) {
    await shop.call('card', 'update', { layout: null, stackAt: null, style: null, ...options });
    await resize(page, css);
    await expect.poll(() => shapeOf(page, inputs), css).toEqual({ rows, height });
  }
});

for (const [place, body] of Object.entries({
  'a flex row': '<div style="display:flex"><div id=card></div><button>Pay</button></div>',
  'a centred column': '<div style="display:grid;justify-items:center"><div id=card></div></div>',
  'a dialog': '<dialog open><div id=card></div></dialog>',
})) {
  test(`a card has a width of its own in ${place}`, async ({ shop, page }) => {
    await shop.open({ body });
    const inputs = await mountWholeCard(shop, { value });
    expect(await page.locator('#card').boundingBox()).toMatchObject({ width: 300, height: 88 });
    await expectVisible(inputs, ['4000 0566 5566 5556', '12/30', '123']);
  });
}

test('in a narrow row the number gives way to its last four', async ({ shop, page }) => {
  const inputs = await mountWholeCard(shop, { value, layout: 'row' });
  for (const [fontSize, width] of [
    [16, 300],
    [24, 390],
    [24, 320],
  ]) {
    await shop.call('card', 'update', { style: { base: { fontSize } } });
    await resize(page, `width:${width}px`);
    await expectVisible(inputs, ['5556', '12/30', '123']);
  }
  await shop.call('card', 'update', { style: null });
  await inputs[0].click();
  await expectVisible(inputs.slice(0, 1), ['4000 0566 5566 5556']);
});

test('in a narrow empty row the sample number gives way first', async ({ shop, page }) => {
  const [, ...rest] = await mountWholeCard(shop, { layout: 'row' });
  await resize(page, 'width:304px');
  await expectVisible(rest, ['MM/YY', 'CVC']);
});

test('long placeholders get the room that is spare', async ({ shop, page }) => {
  const placeholder = { cardNumber: 'Number', expiryDate: 'Month and year', cvc: 'Security code' };
  const inputs = await mountWholeCard(shop, { placeholder });
  for (const width of [640, 320]) {
    await resize(page, `width:${width}px`);
    await expectVisible(inputs, Object.values(placeholder));
  }
});

test('an Arabic placeholder has its month where the typed month goes', async ({ shop }) => {
  await shop.open({ options: { language: 'ar', direction: 'rtl' } });
  const expiry = await shop.mount('expiry', 'expiry');
  const [month, year] = await expiry.evaluate((input) => {
    const line = Object.assign(document.createElement('p'), { dir: input.dir });
    document.body.appendChild(line).append(input.placeholder);
    return [0, input.placeholder.length - 1].map((index) => {
      const range = new Range();
      range.setStart(line.firstChild, index);
      range.setEnd(line.firstChild, index + 1);
      return range.getBoundingClientRect().x;
    });
  });
  expect(month).toBeLessThan(year);
});
