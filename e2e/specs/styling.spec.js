import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from '../support/fixtures.js';

test.use({ routesOpenPage: true });

const FONT = createRequire(import.meta.url).resolve(
  '@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2',
);
const gray = (level) => `rgb(${level}, ${level}, ${level})`;
const LIGHT_TEXT = 'rgb(23, 27, 34)';
const DARK_TEXT = 'rgb(241, 243, 246)';

const loadedFonts = (input) =>
  input.evaluate(() =>
    [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family),
  );

test('variants are resolved for each input of a card', async ({ shop }) => {
  const style = {
    base: { color: gray(1), fontSize: 20, fontWeight: 600 },
    empty: { color: gray(2) },
    complete: { color: gray(3) },
    invalid: { color: gray(4) },
  };
  const value = { cardNumber: '4242424242424242', expiryDate: '13' };
  const number = await shop.mount('card', 'card', { style, value });
  const cvc = shop.input('card', 'cvv');
  await expect(number).toHaveCSS('color', gray(3));
  await expect(number).toHaveCSS('font-size', '20px');
  await expect(shop.input('card', 'expiry')).toHaveCSS('color', gray(4));
  await expect(cvc).toHaveCSS('color', gray(2));
  await cvc.press('1');
  await expect(cvc).toHaveCSS('color', gray(1));

  await shop.call('card', 'update', { style: undefined });
  await expect(number).toHaveCSS('color', LIGHT_TEXT);
});

test('each selector applies, and nothing off the allow-list does', async ({ shop, page }) => {
  const selectors = [':hover', ':focus', ':read-only', ':disabled', '::placeholder', '::selection'];
  const base = Object.fromEntries(selectors.map((name, level) => [name, { color: gray(level) }]));
  const note = await shop.mount('note', 'text', {
    placeholder: 'Note',
    style: { base: { ...base, ':-webkit-autofill': { color: gray(9) }, opacity: 0.5 } },
  });
  await expect(note).toHaveCSS('opacity', '1');
  const colorOf = (pseudo) => note.evaluate((it, name) => getComputedStyle(it, name).color, pseudo);
  const triggers = [
    () => note.hover(),
    () => note.focus(),
    () => shop.call('note', 'update', { readOnly: true }),
    () => shop.call('note', 'update', { disabled: true }),
  ];
  for (const [level, trigger] of triggers.entries()) {
    await trigger();
    await expect(note).toHaveCSS('color', gray(level));
  }
  expect([await colorOf('::placeholder'), await colorOf('::selection')]).toEqual([4, 5].map(gray));

  const session = await page.context().newCDPSession(page.frames()[1]);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument');
  const input = await session.send('DOM.querySelector', { nodeId: root.nodeId, selector: 'input' });
  await session.send('CSS.forcePseudoState', { ...input, forcedPseudoClasses: ['autofill'] });
  await expect(note).toHaveCSS('-webkit-text-fill-color', gray(9));
});

test('fonts come from the vault or Google Fonts, and only when asked for', async ({
  shop,
  page,
  vault,
  site,
}) => {
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  mkdirSync(join(vault.dataDir, 'fonts'), { recursive: true });
  copyFileSync(FONT, join(vault.dataDir, 'fonts/House-400.woff2'));
  const cvc = await shop.mount('cvc', 'cvv', { style: { fonts: ['House-400.woff2'] } });
  await expect.poll(() => loadedFonts(cvc)).toEqual(['House']);
  expect([...origins]).toEqual([site.origin, vault.url]);

  // Playwright answers for both of Google's hosts, so nothing leaves this machine.
  const headers = { 'access-control-allow-origin': '*' };
  const body = '@font-face { font-family: Mono; src: url(https://fonts.gstatic.com/mono.woff2) }';
  await page.route('https://fonts.googleapis.com/**', (route) =>
    route.fulfill({ headers, body, contentType: 'text/css' }),
  );
  await page.route('https://fonts.gstatic.com/**', (route) =>
    route.fulfill({ headers, path: FONT }),
  );
  await shop.call('cvc', 'update', {
    style: { fonts: ['https://fonts.googleapis.com/css2?family=Mono'] },
  });
  await expect.poll(() => loadedFonts(cvc)).toContain('Mono');

  const failure = await shop.fail('cvc', 'update', { style: { fonts: [`${site.origin}/a.css`] } });
  expect(failure.code).toBe('INVALID_CONFIGURATION');
});

test('theme tokens follow themeMode', async ({ shop, page }) => {
  const theme = { colors: { text: { primary: gray(10) } }, typography: { fontFamily: 'serif' } };
  const darkTheme = { colors: { text: { primary: gray(250) } } };
  await shop.open({ options: { theme, darkTheme, themeMode: 'auto' } });
  const cvc = await shop.mount('cvc', 'cvv');
  await expect(cvc).toHaveCSS('color', gray(10));
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(cvc).toHaveCSS('color', gray(250));
  await expect(cvc).toHaveCSS('font-family', 'serif');

  await page.evaluate(() => cloister.updateThemeMode('light'));
  await expect(cvc).toHaveCSS('color', gray(10));
  await shop.call('cvc', 'update', { themeMode: 'dark' });
  await expect(cvc).toHaveCSS('color', gray(250));
});

test('in a dark page the text is light, and the frame stays transparent', async ({
  shop,
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await shop.open({ head: '<style>html { color-scheme: dark; background: #204060 }</style>' });
  const cvc = await shop.mount('cvc', 'cvv');
  await expect(cvc).toHaveCSS('color', DARK_TEXT);
  const { x, y } = await cvc.boundingBox();
  const patchAt = (top) => page.screenshot({ clip: { x: x + 300, y: top, width: 9, height: 9 } });
  expect(await patchAt(y + 15)).toEqual(await patchAt(y + 200));
});

test('the container has classes for its state', async ({ shop, page }) => {
  await shop.open({ body: '<div id="cvc" class="own"></div>' });
  const cvc = await shop.mount('cvc', 'cvv');
  const steps = [
    [() => undefined, 'cloister-empty'],
    [() => cvc.press('1'), 'cloister-focus'],
    [() => cvc.blur(), 'cloister-invalid'],
    [() => cvc.fill('123'), 'cloister-focus cloister-complete'],
    [() => shop.call('cvc', 'unmount'), ''],
  ];
  for (const [step, classes] of steps) {
    await step();
    await expect(page.locator('#cvc')).toHaveClass(`own ${classes}`.trim());
  }
});

test('a field has its final size from the moment it is mounted', async ({ shop, page }) => {
  await shop.open({ head: '<style>html { font-size: 10px }</style>' });
  const [before, after] = await page.evaluate(async () => {
    const fields = [
      ['cvv'],
      ['text', { style: { base: { fontSize: '2rem', lineHeight: 2, padding: '5px 8px' } } }],
      ['card', { layout: 'column' }],
    ];
    const mounts = fields.map(([type, options]) =>
      create(type, type, options).mount(container(type)),
    );
    const heights = () => fields.map(([type]) => container(type).offsetHeight);
    return [heights(), await Promise.all(mounts).then(heights)];
  });
  expect(before).toEqual([44, 50, 132]);
  expect(after).toEqual(before);
  await expect(shop.input('text')).toHaveCSS('font-size', '20px');
});
