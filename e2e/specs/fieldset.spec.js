import { expect, test } from '../support/fixtures.js';
import { holdFrames } from '../support/slow-frames.js';

const FIELD = '<div id="field"></div>';
const fieldset = (html, more = '') => `<fieldset id="set" ${more}>${html}</fieldset>`;

const setDisabled = (page, isDisabled, id = 'set') =>
  page.evaluate(([id, value]) => void (container(id).disabled = value), [id, isDisabled]);

/** Checks every input of the field, once it has had its turn to change. */
async function expectDisabled(shop, isDisabled, id = 'field') {
  await shop.flush(id);
  for (const input of await shop.frame(id).locator('[data-cloister-field]').all())
    await expect(input).toBeEnabled({ enabled: !isDisabled });
  const iframe = shop.page.locator(`#${id} iframe`);
  await expect(iframe).toHaveAttribute('tabindex', isDisabled ? '-1' : '0');
}

for (const type of ['cardNumber', 'card']) {
  test(`a ${type} in a disabled fieldset takes no focus and no keys`, async ({ shop, page }) => {
    await shop.open({ body: `<input id=before>${fieldset(FIELD, 'disabled')}<input id=after>` });
    const input = await shop.mount('field', type);
    expect(await input.isDisabled()).toBe(true);
    await expectDisabled(shop, true);

    await page.locator('#before').click();
    await shop.call('field', 'focus');
    await shop.flush('field');
    await page.keyboard.press('Tab');
    await expect(page.locator('#after')).toBeFocused();
    await input.click({ force: true });
    await page.keyboard.type('4');
    await expect(input).toHaveValue('');

    await setDisabled(page, false);
    await expect(input).toBeEnabled();
    await expectDisabled(shop, false);
  });

  test(`a ${type} follows its fieldset, and keeps its text`, async ({ shop, page }) => {
    await shop.open({ body: fieldset(FIELD) });
    const input = await shop.mount('field', type);
    await input.pressSequentially('42');
    await setDisabled(page, true);
    await expect(input).toBeDisabled();
    await expectDisabled(shop, true);
    await page.keyboard.type('9');

    await setDisabled(page, false);
    await input.click();
    await page.keyboard.type('42');
    await expect(input).toHaveValue('4242');
  });

  test(`a ${type} is disabled by either its option or its fieldset`, async ({ shop, page }) => {
    await shop.open({ body: fieldset(FIELD, 'disabled') });
    await shop.mount('field', type, { disabled: true });
    const option = (disabled) => shop.call('field', 'update', { disabled });
    const steps = [
      [() => setDisabled(page, false), true],
      [() => setDisabled(page, true), true],
      [() => option(false), true],
      [() => setDisabled(page, false), false],
      [() => setDisabled(page, true), true],
      [() => option(true), true],
      [() => setDisabled(page, false), true],
      [() => option(undefined), false],
    ];
    for (const [step, isDisabled] of steps) {
      await step();
      await expectDisabled(shop, isDisabled);
    }
  });
}

/** Whether disabling `#set` disables a control in each place. */
const PLACES = {
  'a nested fieldset': [`<fieldset><div>${FIELD}</div></fieldset>`, true],
  'the first legend': [`<p></p><legend><div>${FIELD}</div></legend>`, false],
  'a second legend': [`<legend></legend><legend>${FIELD}</legend>`, true],
  "a nested fieldset's legend": [`<fieldset disabled><legend>${FIELD}</legend></fieldset>`, true],
};

for (const [place, [html, isDisabled]] of Object.entries(PLACES)) {
  test(`a field in ${place} is disabled as an input would be`, async ({ shop, page }) => {
    const body = fieldset(html.replace(FIELD, `${FIELD}<input id="plain">`), 'disabled');
    await shop.open({ body });
    await shop.mount('field', 'cvv');
    expect(await page.evaluate(() => container('plain').matches(':disabled'))).toBe(isDisabled);
    await expectDisabled(shop, isDisabled);
    await setDisabled(page, false);
    await expectDisabled(shop, false);
    await setDisabled(page, true);
    await expectDisabled(shop, isDisabled);
  });
}

test('a fieldset that is disabled while the frame loads disables it', async ({ shop, page }) => {
  await shop.open({ body: fieldset(FIELD) });
  const load = await (await holdFrames(shop))('field', 'cvv');
  await setDisabled(page, true);
  await load();
  await expectDisabled(shop, true);
});

test('a field that is moved follows its new fieldset', async ({ shop, page }) => {
  await shop.open({ body: FIELD + fieldset('', 'disabled') });
  const input = await shop.mount('field', 'cvv');
  await page.evaluate(() => container('set').append(container('field')));
  await expect(input).toBeDisabled();
  await setDisabled(page, false);
  await expect(input).toBeEnabled();
});
