import { expect } from '@playwright/test';
import { installHelpers } from '../support/page-helpers.js';

export const CARD_FIELDS = { number: 'cardNumber', expiry: 'expiry', cvc: 'cvv' };

/**
 * Uses a merchant's page with real keys and clicks, through any engine's driver. A driver has:
 *
 * - `open(url)` and `close()`
 * - `run(script, ...args)` and `runInFrame(selector, script, ...args)`, which await the result
 * - `clickAt({ x, y })`, in the page's viewport
 * - `press(chords)`, such as `[['Shift', 'Tab'], ['4']]`, to whatever has the focus
 */
export class Shopper {
  constructor(driver, site, vault) {
    Object.assign(this, { driver, site, vault });
  }

  /** Opens a page, and mounts each of `fields` (id to type) in the container with its id. */
  async open(fields, { body = '', publicKey = this.vault.publicKey } = {}) {
    const html = `<!doctype html><html lang="en"><title>Shop</title>
      <script src="${this.vault.url}/v1/elements.js"></script>
      <textarea id="notes" tabindex="-1"></textarea><main>${body}</main>`;
    await this.driver.open(this.site.publish(html));
    await this.run(installHelpers, { publicKey });
    await this.run(async (entries) => {
      await Promise.all(entries.map(([id, type]) => create(id, type).mount(container(id))));
    }, Object.entries(fields));
  }

  run(script, ...args) {
    return this.driver.run(script, ...args);
  }

  /** Clicks near the start of an element of the page. */
  async click(id) {
    const point = await this.run((id) => {
      const { left, top, height } = document.getElementById(id).getBoundingClientRect();
      return { x: Math.round(left + 20), y: Math.round(top + height / 2) };
    }, id);
    await this.driver.clickAt(point);
  }

  /** Clicks a field or an input, and waits until it has the focus. */
  async enter(id) {
    await this.click(id);
    await this.expectFocus(id);
  }

  type(text) {
    return this.driver.press([...text].map((key) => [key]));
  }

  /** Presses each of `chords`, such as `'Shift+Tab'`. */
  press(...chords) {
    return this.driver.press(chords.map((chord) => chord.split('+')));
  }

  /** Copies `text` from the page, and pastes it over the field's text, through the real clipboard. */
  async paste(id, text) {
    await this.run((text) => void (document.getElementById('notes').value = text), text);
    await this.enter('notes');
    await this.press('Control+a', 'Control+c');
    await this.enter(id);
    await this.press('Control+a', 'Control+v');
  }

  /** Waits until the field's inputs show these texts. `|` stands for the caret, where it matters. */
  expectText(id, ...texts) {
    const read = (showsCaret) =>
      [...document.querySelectorAll('[data-cloister-field]')].map((input) => {
        const { value, selectionStart: caret } = input;
        const hasCaret = showsCaret && input === document.activeElement;
        return hasCaret ? `${value.slice(0, caret)}|${value.slice(caret)}` : value;
      });
    const showsCaret = texts.join('').includes('|');
    return expect
      .poll(() => this.driver.runInFrame(`#${id} iframe`, read, showsCaret))
      .toEqual(texts);
  }

  /** Waits until the page sees the focus there and, for a field, has been told of it. */
  expectFocus(id) {
    const isFocused = (id) => {
      if (!document.getElementById(id).contains(document.activeElement)) return false;
      const moves = events.filter((it) => it.elementId === id && /focus|blur/.test(it.name));
      return !(id in elements) || moves.at(-1)?.name === 'focus';
    };
    return expect.poll(() => this.run(isFocused, id), `focus on #${id}`).toBe(true);
  }

  /** Waits until the element's latest `change` event has these details. */
  expectChange(id, details) {
    return expect.poll(async () => (await this.events(id, 'change')).at(-1)).toMatchObject(details);
  }

  async events(id, name) {
    const all = JSON.parse(await this.run(() => JSON.stringify(events)));
    return all.filter((event) => event.elementId === id && (!name || event.name === name));
  }

  /** Tokenizes the three card fields, and returns what the vault stored. */
  async storedCard() {
    const { id } = await this.run(() => cloister.tokens.create(cardRequest()));
    return this.vault.reveal(id);
  }
}
