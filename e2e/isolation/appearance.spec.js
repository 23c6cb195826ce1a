import { allowReveal, CARD, CARD_DATA, expect, refusal, test } from './fixtures.js';

/** A window 20 pixels wide on a wide frame, which the browser must scroll to show the caret. */
const PEEPHOLE = `<style>
  main > div { width: 20px; overflow: scroll }
  iframe { width: 3000px }
</style>`;

/** Scrolls the peephole back, does `act`, and returns where the browser has scrolled it to. */
async function scrollAfter({ page, shop }, id, act) {
  await page.evaluate((id) => container(id).scrollTo(0, 0), id);
  await act();
  await shop.input(id).evaluate(() => new Promise(requestAnimationFrame));
  await page.evaluate(() => new Promise(requestAnimationFrame));
  return page.evaluate((id) => container(id).scrollLeft, id);
}

test('the caret stands in the same place whatever the digits', async ({ rogue, page }) => {
  await rogue.open({ head: PEEPHOLE });
  const base = { fontSize: 200, fontFamily: 'serif', fontVariant: 'proportional-nums' };
  const input = await rogue.field('code', 'cvv', { style: { base } });
  // Stands in for a font with no tabular figures, which the machine may lack: its 1 is narrow.
  await input.evaluate(async () => {
    const source = 'local("Liberation Sans"), local("DejaVu Sans"), local("Arial")';
    const face = new FontFace('Uneven', source, { unicodeRange: 'U+31', sizeAdjust: '50%' });
    document.fonts.add(await face.load());
  });

  for (const fontFamily of ['serif', 'Uneven, serif']) {
    await rogue.call('code', 'clear');
    await rogue.call('code', 'update', { style: { base, complete: { fontFamily } } });
    const places = [];
    for (const code of ['111', '808']) {
      await rogue.call('code', 'clear');
      await rogue.call('code', 'focus');
      await page.keyboard.type(code.slice(0, -1));
      places.push(await scrollAfter(rogue, 'code', () => page.keyboard.type(code.at(-1))));
    }
    expect(places[0], fontFamily).toBeGreaterThan(100);
    expect(places[1], fontFamily).toBe(places[0]);
  }
});

test('focus() does not show the page how wide a text is', async ({ rogue, page }) => {
  await rogue.open({ head: PEEPHOLE, body: '<button>Away</button>' });
  const input = await rogue.field('note', 'text', { style: { base: { fontSize: 200 } } });
  const places = [];
  for (const text of ['ill', 'WWW']) {
    await input.fill(text);
    await rogue.call('note', 'blur');
    const byCall = await scrollAfter(rogue, 'note', () => rogue.call('note', 'focus'));
    await page.focus('button');
    const byWindow = await scrollAfter(rogue, 'note', () => page.evaluate(() => frames[0].focus()));
    places.push([byCall, byWindow]);
  }
  expect(places[1]).toEqual(places[0]);
});

test('a frame keeps its size, whatever it holds', async ({ shop, page }) => {
  const style = { complete: { fontSize: 90, padding: 40 }, invalid: { lineHeight: 9 } };
  const input = await shop.mount('number', 'cardNumber', { style });
  const box = () => page.locator('#number iframe').boundingBox();
  const empty = await box();
  for (const text of [CARD.cardNumber, '9'.repeat(30)]) {
    await input.fill(text);
    await shop.flush('number');
    expect(await box()).toEqual(empty);
  }
});

test('a display keeps its size, whatever it shows', async ({ shop, page, vault }) => {
  await page.route('**/authorize', async (route) => {
    await allowReveal(vault, route.request().postDataJSON());
    await route.fulfill({ status: 204 });
  });
  const visible = { display: 'visible' };
  const options = { number: visible, expiration: visible, cvc: visible };
  await shop.open({ options: { sessionAuthorizationUrl: '/authorize' } });
  const input = await shop.mount('display', 'cardDisplay', options);
  const box = () => page.locator('#display iframe').boundingBox();
  const empty = await box();
  for (const data of [CARD_DATA, { number: '378282246310005' }]) {
    const { id } = await vault.call('POST', '/tokens', { body: { type: 'card', data } });
    await shop.call('display', 'update', { tokenId: id });
    await expect(input).toHaveValue(new RegExp(`^${data.number.slice(0, 4)}`));
    await shop.flush('display');
    expect(await box()).toEqual(empty);
  }
});

test('no style or theme can load anything, or write a rule', async ({ rogue, site }) => {
  const url = `url(${site.origin}/seen)`;
  const input = await rogue.field('code', 'cvv');
  const styles = [
    { base: { backgroundColor: url } },
    { base: { ':focus': { color: `\\75rl(${site.origin})` } } },
    { base: { color: 'red} input[value^="1"] {color: blue' } },
    { fonts: [`${site.origin}/font.css`] },
    { fonts: ['../../proxy/font.woff2'] },
    { fonts: ['https://fonts.googleapis.com/css2?family=Inter&%74ext=7'] },
  ];
  for (const style of styles)
    expect(await rogue.call('code', 'update', { style })).toMatchObject(refusal('"style"'));
  const themes = [{ colors: { primary: url } }];
  expect(await rogue.call('code', 'adapt', { themes })).toMatchObject(refusal('theme'));

  await rogue.call('code', 'update', {
    style: { base: { textIndent: '7px', color: 'rgb(1, 2, 3)' } },
  });
  await expect(input).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(input).toHaveCSS('text-indent', '0px');
});

test('a font is fetched before any key needs it', async ({ rogue, page }) => {
  await page.route('**/v1/fonts/*', (route) => route.fulfill({ status: 404 }));
  const request = page.waitForRequest('**/v1/fonts/Brand.woff2', { timeout: 5000 });
  const style = { fonts: ['Brand.woff2'], complete: { fontFamily: 'Brand' } };
  await rogue.field('code', 'cvv', { style });
  expect((await request).resourceType()).toBe('font');
});

test("the page's words stay text, and writing aids stay off", async ({ rogue }) => {
  const markup = '"><img src=x>';
  const brand = { patterns: [4], gaps: [], lengths: [16], code: { name: markup, size: 3 } };
  await rogue.filledCard({
    cardTypes: [{ ...brand, type: markup, niceType: markup }],
    ariaLabel: markup,
    messages: { INCOMPLETE: markup },
    spellcheck: true,
  });
  const input = rogue.shop.input('card');
  await input.fill('4539');
  expect((await rogue.call('card', 'validate')).value.error.message).toBe(markup);
  await expect(rogue.shop.frame('card').locator('img')).toHaveCount(0);
  await expect(input).toHaveAttribute('spellcheck', 'false');
  await expect(input).toHaveAttribute('writingsuggestions', 'false');
});
