import { addInputBeforeField, MODALS, publishModals } from '../support/modals.js';
import { expect, test } from './fixtures.js';

const FIELD = '<div id="field"></div>';
const AFTER = '<input id="after">';

/** What each type's other inputs show while only its first has text. */
const OTHER_TEXTS = { cardNumber: [], card: ['', ''] };

let script;
test.beforeAll(async ({ site }) => {
  script = await publishModals(site);
});

async function openModal(shopper, name, content) {
  await shopper.open({}, { body: script });
  await shopper.run((name, content) => window.openModal(name, content), name, content);
}

/** Presses a key, and waits until the focus is there. A number is one of the field's inputs. */
async function pressThrough(shopper, key, stops) {
  const focusedInput = () =>
    [...document.querySelectorAll('[data-cloister-field]')].indexOf(document.activeElement);
  for (const stop of stops) {
    const isInField = typeof stop === 'number';
    await shopper.press(key);
    await shopper.expectFocus(isInField ? 'field' : stop);
    if (isInField)
      await expect.poll(() => shopper.driver.runInFrame('#field iframe', focusedInput)).toBe(stop);
  }
}

for (const [type, others] of Object.entries(OTHER_TEXTS)) {
  for (const name of ['native', 'Radix', 'focus-trap']) {
    test(`a ${name} modal that opens on a ${type} focuses its input`, async ({ shopper }) => {
      await openModal(shopper, name, { html: FIELD + AFTER, type });
      // With no click behind it, WebKit lets the input take the focus only at the first key.
      await expect.poll(() => shopper.run(() => document.activeElement.localName)).toBe('iframe');
      await shopper.type('424');
      await shopper.expectText('field', '424|', ...others);
      await shopper.expectFocus('field');

      await shopper.run(addInputBeforeField);
      await pressThrough(shopper, 'Shift+Tab', ['before']);
    });
  }

  test(`a dialog that a click opens shows the caret in its ${type}`, async ({ shopper }) => {
    const body = `<button id="open" onclick="box.showModal()">Pay by card</button>
      <dialog id="box">${FIELD}</dialog>`;
    await shopper.open({ field: type }, { body });
    await shopper.click('open');
    await shopper.expectFocus('field');
    await shopper.expectText('field', '|', ...others);
  });

  for (const name of MODALS) {
    test(`Tab passes through a ${type} in a ${name} modal, both ways`, async ({ shopper }) => {
      const inputs = [...Array(others.length + 1).keys()];
      await openModal(shopper, name, { html: `<input id="before">${FIELD}`, type });
      await shopper.enter('before');
      // A trap turns back at the last control that it knows of, so nothing follows the field yet.
      await pressThrough(shopper, 'Tab', inputs);
      await shopper.run((html) => container('field').insertAdjacentHTML('afterend', html), AFTER);
      await pressThrough(shopper, 'Tab', ['after']);
      await pressThrough(shopper, 'Shift+Tab', [...inputs.toReversed(), 'before']);
    });

    test(`Escape in a ${type} closes a ${name} modal, unless cancelled`, async ({ shopper }) => {
      const isOpen = () =>
        shopper.run(() => Boolean(document.getElementById('after')?.offsetWidth));
      await openModal(shopper, name, { html: FIELD + AFTER, type });
      await shopper.run(() => {
        window.allow = elements.field.on('keydown', (event) => event.preventDefault());
      });
      await shopper.enter('field');
      await shopper.press('Escape');
      await expect.poll(() => shopper.events('field', 'keydown')).toHaveLength(1);
      await shopper.run(() => elements.field.update({}));
      expect(await isOpen()).toBe(true);

      await shopper.run(() => window.allow());
      await shopper.press('Escape');
      await expect.poll(isOpen).toBe(false);
    });
  }

  test(`a native modal is asked once to close by Escape in a ${type}`, async ({ shopper }) => {
    await openModal(shopper, 'native', { html: FIELD + AFTER, type });
    await shopper.run(() => {
      window.cancels = 0;
      document.querySelector('dialog').oncancel = () => window.cancels++ > 0;
    });
    const read = () => shopper.run(() => [window.cancels, document.querySelector('dialog').open]);
    await shopper.enter('field');
    for (const outcome of [
      [1, true],
      [2, false],
    ]) {
      await shopper.press('Escape');
      await expect.poll(read).toEqual(outcome);
    }
  });
}
