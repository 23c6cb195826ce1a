import { basename, join } from 'node:path';
import axe from 'axe-core';
import { bundle } from '../support/bundle.js';
import { expect, test } from '../support/fixtures.js';
import { Shop } from '../support/shop.js';

test.use({ routesOpenPage: true });

const SDK_FOLDER = join(import.meta.dirname, '../../packages/elements/dist');
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

const fieldOf = (page) => new Shop(page).input('field');
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
const expectCode = (page, text) => expect(page.locator('#code')).toContainText(text);

async function open(page, vault, type) {
  await page.goto(`${vault.demoUrl}/playground.html`);
  await choose(page, type);
  await expectCode(page, `createElement('${type}'`);
}

async function enter(page, id, text) {
  await page.locator(`#${id}`).fill(text);
  await page.locator(`#${id}`).blur();
}

async function tokenize(page, vault) {
  await press(page, 'Tokenize');
  await expect(page.locator('#status')).toContainText('Created token');
  return vault.reveal(JSON.parse(await page.locator('#token').textContent()).id);
}

async function copyCode(page) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await press(page, 'Copy code');
  await expect(page.locator('#copy-status')).toContainText('Copied');
  const code = await page.evaluate(() => navigator.clipboard.readText());
  // Other tests share this context.
  await page.context().clearPermissions();
  return code;
}

/** A script that renders the React code's `App`. Its file exists in memory only. */
function bundleApp(code) {
  const entry = join(import.meta.dirname, 'copied.jsx');
  const source = `${code}
    import { createRoot } from 'react-dom/client';
    createRoot(document.getElementById('root')).render(<App />);`;
  return bundle(entry, { source });
}

const describeField = (page) =>
  fieldOf(page).evaluate((input) => ({
    html: input.outerHTML,
    value: input.value,
    theme: document.documentElement.style.cssText,
    direction: document.dir,
    font: getComputedStyle(input).font,
    height: innerHeight,
  }));

async function findViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (runOnly) => window.axe.run({ runOnly, iframes: false }),
    WCAG_22_AA,
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

test('options update, remount or are refused, and the copied code gives the same field', async ({
  page,
  vault,
  site,
}) => {
  await open(page, vault, 'text');
  await fieldOf(page).fill('kept');
  const placeholder = `</script><!--<script> "it's" \\ <b>`;
  await page.locator('#element-placeholder').fill(placeholder);
  await expect(fieldOf(page)).toHaveAttribute('placeholder', placeholder);
  await page.locator('#instance-themeMode').selectOption('dark');
  await expectCode(page, "themeMode: 'dark'");

  for (const [id, text, error] of [
    ['element-mask', '[/\\d/, ', 'Expected a value at the end.'],
    ['element-mask', "['-']", 'INVALID_CONFIGURATION: Option "mask" must be'],
    ['element-transform', '/\\-/', 'INVALID_CONFIGURATION: Option "transform"'],
    ['instance-theme', "{ colors: { primary: 'url(x)' } }", 'Option "theme" must be'],
  ]) {
    await enter(page, id, text);
    await expect(page.locator(`#${id}-error`)).toContainText(error);
  }
  await expect(fieldOf(page)).toHaveValue('kept');
  await expect(page.locator('#code')).not.toContainText(/mask|transform|colors/);

  // An option that was refused for a clash applies once the clash is gone.
  await page.locator('#element-password').check();
  await press(page, 'Example of mask');
  await expect(page.locator('#element-mask-error')).toContainText('cannot be combined');
  await page.locator('#element-password').uncheck();
  await expectCode(page, 'mask:');
  await expect(fieldOf(page)).toHaveValue('');

  for (const name of ['transform', 'theme', 'style']) await press(page, `Example of ${name}`);
  await page.locator('#instance-language').selectOption('ar');
  await page.locator('#instance-direction').selectOption('rtl');
  await expectCode(page, "direction: 'rtl'");
  await expect(page.locator('.refusal:not(:empty)')).toHaveCount(0);
  await fieldOf(page).fill('1234567890');
  await expect(page.locator('#state')).toContainText('isCompletetrue');
  await expect(page.locator('#events [data-event=change]').first()).toContainText(/isValid:.true/);
  expect(await tokenize(page, vault)).toBe('1234567890');
  const shown = await describeField(page);
  expect(shown).toMatchObject({ value: '(123)456-7890', direction: 'rtl', height: 50 });

  await page.goto(site.publish(`<!doctype html>${await copyCode(page)}`));
  await fieldOf(page).fill('1234567890');
  expect(await describeField(page)).toEqual(shown);
  const logged = page.waitForEvent('console', (message) => message.type() === 'log');
  await press(page, 'Tokenize');
  expect(await vault.reveal((await logged).text())).toBe('1234567890');
});

test('every type takes its examples and tokenizes, and the code runs as a module', async ({
  page,
  vault,
  site,
}) => {
  test.slow();
  const number = '4242424242424242';
  await open(page, vault, 'cardNumber');
  for (const [type, data] of Object.entries({
    cardNumber: { number },
    expiry: '12/34',
    cvv: { number, cvc: '123' },
    cardholderName: 'Ada Lovelace',
    text: '1234567890',
    iban: 'DE89370400440532013000',
    routingNumber: '021000021',
    accountNumber: '000123456789',
    ssn: '123-45-6789',
    date: '1990-04-23',
    pin: '012345',
    card: { number, expiration_month: 12, expiration_year: 2034, cvc: '123' },
  })) {
    await choose(page, type);
    await expectCode(page, `createElement('${type}')`);
    await page
      .locator('#updatable-options .example, #fixed-options .example')
      .evaluateAll((buttons) => buttons.forEach((button) => button.click()));
    await expectCode(page, 'targetId:');
    expect(await tokenize(page, vault), type).toEqual(data);
    await expect(page.locator('.refusal:not(:empty)')).toHaveCount(0);
  }

  await choose(page, 'Module');
  await expectCode(page, 'import { Cloister, MASTERCARD }');
  await page.route('**/sdk/*', (route) =>
    route.fulfill({ path: join(SDK_FOLDER, basename(route.request().url())) }),
  );
  await page.goto(
    site.publish(`<!doctype html><div id="field"></div><button id="tokenize"></button>
      <script type="importmap">{ "imports": { "@cloister/elements": "/sdk/index.js" } }</script>
      <script type="module">${await copyCode(page)}</script>`),
  );
  await expect(fieldOf(page)).toHaveValue('4242 4242 4242 4242');
});

test('the HTML code drops an attribute that is switched off again', async ({ page, vault }) => {
  await open(page, vault, 'text');
  await choose(page, 'HTML');
  await page.locator('#element-disabled').check();
  await expect.poll(() => copyCode(page)).toMatch(/\sdisabled[\s>]/);
  await page.locator('#element-disabled').uncheck();
  await expect.poll(() => copyCode(page)).not.toContain('disabled');
});

test('the HTML and the React code give the same field, and tokenize', async ({
  page,
  vault,
  site,
}) => {
  await open(page, vault, 'text');
  await page.locator('#element-placeholder').fill(`"it's" &amp; {a} </label>`);
  for (const name of ['mask', 'transform', 'style', 'ariaLabel'])
    await press(page, `Example of ${name}`);
  await page.locator('#element-required').check();
  await page.locator('#instance-language').selectOption('de');
  await expectCode(page, "language: 'de'");
  await expectCode(page, 'placeholder:');
  const code = {};
  for (const format of ['HTML', 'React']) {
    await choose(page, format);
    code[format] = await copyCode(page);
  }

  const input = page.frameLocator('iframe[src*="frames/text"]').locator('input');
  async function fillIn() {
    await input.fill('1234567890');
    return input.evaluate((it) => [
      it.outerHTML,
      it.value,
      getComputedStyle(it).font,
      document.documentElement.lang,
    ]);
  }
  const shown = await fillIn();

  await page.goto(site.publish(`<!doctype html><meta charset="utf-8">${code.HTML}`));
  expect(await fillIn()).toEqual(shown);
  const posted = page.waitForRequest('**/save');
  await input.press('Enter');
  expect(await vault.reveal((await posted).postDataJSON().token)).toBe('1234567890');

  await page.goto(
    site.publish(`<!doctype html><div id="root"></div>${site.script(await bundleApp(code.React))}`),
  );
  expect(await fillIn()).toEqual(shown);
  const logged = page.waitForEvent('console', (message) => message.type() === 'log');
  await press(page, 'Tokenize');
  expect(await vault.reveal((await logged).text())).toBe('1234567890');
});

test('it is reached by the nav, and is accessible when wide and light or narrow and dark', async ({
  page,
  vault,
}) => {
  await page.goto(vault.demoUrl);
  await page.getByRole('link', { name: 'Playground' }).click();
  await expect(page.locator('nav [aria-current=page]')).toHaveText('Playground');
  await enter(page, 'element-cardBrands', "['nonesuch']");
  await expect(page.locator('#element-cardBrands-error')).toContainText('is not a card brand');
  await expect(page.locator('#slot iframe')).toHaveCount(1);
  await press(page, 'Tokenize');
  await expect(page.locator('#status')).toContainText('VALIDATION_ERROR');
  await expect(page.locator('#field-error')).toHaveText('Enter your card number.');
  expect(await findViolations(page)).toEqual([]);

  await page.setViewportSize({ width: 320, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.evaluate(() => scrollTo(0, 0));
  expect(await findViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
