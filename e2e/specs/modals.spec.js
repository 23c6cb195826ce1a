import { expect, test } from '../support/fixtures.js';
import { addInputBeforeField, MODALS, publishModals } from '../support/modals.js';

const FIELD = '<div id="field"></div>';
const AFTER = '<input id="after">';

let head;
test.beforeAll(async ({ site }) => {
  head = await publishModals(site);
});

async function openModal(shop, name, content) {
  await shop.open({ head, body: '<input id="outside">' });
  await shop.page.evaluate(([name, content]) => window.openModal(name, content), [name, content]);
  return shop.frame('field').locator('[data-cloister-field]').all();
}

async function pressThrough(page, key, stops) {
  for (const stop of stops) {
    await page.keyboard.press(key);
    await expect(stop).toBeFocused();
  }
}

for (const type of ['cardNumber', 'card']) {
  for (const [name, isEarly] of [
    ['native', false],
    ['native', true],
    ['focus-trap', false],
    ['focus-trap', true],
    ['Radix', true],
  ]) {
    const field = `${isEarly ? 'loading' : 'ready'} ${type}`;

    test(`a ${name} modal that opens on a ${field} focuses its input`, async ({ shop, page }) => {
      const [number] = await openModal(shop, name, { html: FIELD + AFTER, type, isEarly });
      await expect(number).toBeFocused();
      await page.keyboard.type('4242');
      await expect(number).toHaveValue('4242');

      await page.evaluate(addInputBeforeField);
      await pressThrough(page, 'Shift+Tab', [page.locator('#before')]);
    });
  }

  for (const name of MODALS) {
    test(`Tab passes through a ${type} in a ${name} modal, both ways`, async ({ shop, page }) => {
      const inputs = await openModal(shop, name, { html: `<input id="before">${FIELD}`, type });
      const [before, after] = [page.locator('#before'), page.locator('#after')];
      await before.click();
      // A trap turns back at the last control that it knows of, so nothing follows the field yet.
      await pressThrough(page, 'Tab', inputs);
      await page.evaluate((html) => container('field').insertAdjacentHTML('afterend', html), AFTER);
      await pressThrough(page, 'Tab', [after]);
      await pressThrough(page, 'Shift+Tab', [...inputs.toReversed(), before]);
    });

    test(`Escape in a ${type} closes a ${name} modal, unless cancelled`, async ({ shop, page }) => {
      const inputs = await openModal(shop, name, { html: FIELD + AFTER, type });
      await page.evaluate(() => {
        window.allow = elements.field.on('keydown', (event) => event.preventDefault());
      });
      await inputs.at(-1).click();
      await page.keyboard.press('Escape');
      await expect.poll(() => shop.events('field', 'keydown')).toMatchObject([{ key: 'Escape' }]);
      await shop.flush('field');
      await expect(page.locator('#after')).toBeVisible();

      await page.evaluate(() => window.allow());
      await page.keyboard.press('Escape');
      await expect(page.locator('#after')).toBeHidden();
    });
  }

  for (const name of ['Radix', 'focus-trap']) {
    test(`Tab wraps around to a ${type} in a ${name} modal`, async ({ shop, page }) => {
      const [number] = await openModal(shop, name, { html: FIELD + AFTER, type });
      await page.locator('#after').click();
      await pressThrough(page, 'Tab', [number]);
    });
  }
}

const modal = (id, html, more = '') =>
  `<dialog id="${id}" data-show="showModal" ${more}>${html}</dialog>`;
const modeless = (id, html) =>
  `<dialog id="${id}" data-show="show" style="position: static">${html}</dialog>`;
const popover = (id, html, state = 'auto') =>
  `<div id="${id}" data-show="showPopover" popover="${state}">${html}</div>`;
const shadow = (inside, slotted = '') =>
  `<div id="host"><template shadowrootmode="open">${inside}</template>${slotted}</div>`;

/** Runs in the page. Opens every layer, and notes in `heard` whom Escape reaches. */
async function openLayers(cancels) {
  const all = (selector) =>
    [document, document.getElementById('host')?.shadowRoot].flatMap((root) => [
      ...(root?.querySelectorAll(selector) ?? []),
    ]);
  const hear = (name) => (event) => {
    window.heard.push(name);
    if (name === cancels) event.preventDefault();
  };
  const layers = all('[data-show]');
  window.heard = [];
  window.openIds = () => layers.filter((it) => it.checkVisibility()).map(({ id }) => id);
  for (const layer of layers) {
    layer[layer.dataset.show]();
    layer.addEventListener('cancel', hear(layer.id));
  }
  addEventListener('keydown', (event) => event.key === 'Escape' && hear('page')(event));
  create('field', 'cardNumber').on('keydown', hear('element'));
  await elements.field.mount(all('#field')[0]);
}

/** `heard` lists the `keydown` of the element and the page, and each dialog's `cancel`. */
const ESCAPES = {
  'reaches the page with no dialog around': { body: FIELD, heard: 'element page', open: [] },
  'closes a modal dialog': { body: modal('a', FIELD), heard: 'element page a', open: [] },
  "stops at the element's listener": {
    body: modal('a', FIELD),
    cancels: 'element',
    heard: 'element',
    open: ['a'],
  },
  "stops at the page's listener": {
    body: modal('a', FIELD),
    cancels: 'page',
    heard: 'element page',
    open: ['a'],
  },
  "stops at the dialog's listener": {
    body: modal('a', FIELD),
    cancels: 'a',
    heard: 'element page a',
    open: ['a'],
  },
  'leaves a dialog that is not modal': {
    body: modeless('a', FIELD),
    heard: 'element page',
    open: ['a'],
  },
  'leaves a dialog with closedby="none"': {
    body: modal('a', FIELD, 'closedby="none"'),
    heard: 'element page',
    open: ['a'],
  },
  'closes only the inner of two modal dialogs': {
    body: modal('a', modal('b', FIELD)),
    heard: 'element page b',
    open: ['a'],
  },
  'closes an auto popover': { body: popover('a', FIELD), heard: 'element page', open: [] },
  'leaves a manual popover': {
    body: popover('a', FIELD, 'manual'),
    heard: 'element page',
    open: ['a'],
  },
  'closes a popover, and not the dialog around it': {
    body: modal('a', popover('b', FIELD)),
    heard: 'element page',
    open: ['a'],
  },
  'closes a dialog that the field is slotted into': {
    body: shadow(modal('a', '<slot></slot>'), FIELD),
    heard: 'element page a',
    open: [],
  },
  "closes a dialog around the field's shadow root": {
    body: modal('a', shadow(FIELD)),
    heard: 'element page a',
    open: [],
  },
};

for (const [outcome, { body, cancels, heard, open }] of Object.entries(ESCAPES)) {
  test(`Escape ${outcome}`, async ({ shop, page }) => {
    await shop.open({ body });
    await page.evaluate(openLayers, cancels);
    await shop.input('field').click();
    await page.keyboard.press('Escape');
    await expect.poll(() => shop.events('field', 'keydown')).toHaveLength(1);
    await shop.flush('field');
    expect(
      await page.evaluate(() => ({ heard: window.heard.join(' '), open: window.openIds() })),
    ).toEqual({ heard, open });
  });
}
