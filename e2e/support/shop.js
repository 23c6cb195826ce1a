import { expect } from '@playwright/test';
import { installHelpers } from './page-helpers.js';

export const VISA = { number: '4242424242424242', expiry: '1230', cvc: '123' };
export const VISA_DATA = {
  number: VISA.number,
  expiration_month: 12,
  expiration_year: 2030,
  cvc: '123',
};

/** Drives a merchant's page that has loaded the SDK from the vault. */
export class Shop {
  constructor(page, site, vault) {
    Object.assign(this, { page, site, vault });
  }

  async open({ body = '', head = '', headers, publicKey = this.vault.publicKey, options } = {}) {
    const html = `<!doctype html><html lang="en"><title>Shop</title>${head}
      <script src="${this.vault.url}/v1/elements.js"></script><body><main>${body}</main>`;
    await this.page.goto(this.site.publish(html, headers));
    await this.page.evaluate(installHelpers, { publicKey, options });
  }

  /** Mounts an element in the container with the same id, and returns its first input. */
  async mount(id, type, options) {
    if (this.page.url() === 'about:blank') await this.open();
    await this.page.evaluate(
      ([id, type, options]) => create(id, type, options).mount(container(id)),
      [id, type, options],
    );
    return this.input(id);
  }

  async mountCard(suffix = '') {
    return {
      number: await this.mount(`number${suffix}`, 'cardNumber'),
      expiry: await this.mount(`expiry${suffix}`, 'expiry'),
      cvc: await this.mount(`cvc${suffix}`, 'cvv'),
    };
  }

  async fillCard(card = VISA, suffix = '') {
    for (const [id, text] of Object.entries(card)) await this.input(id + suffix).fill(text);
  }

  frame(id) {
    return this.page.frameLocator(`#${id} iframe`);
  }

  input(id, kind) {
    return this.frame(id)
      .locator(kind ? `[data-cloister-field="${kind}"]` : '[data-cloister-field]')
      .first();
  }

  /** Calls a method of an element. */
  call(id, method, ...args) {
    return this.page.evaluate(
      ([id, method, args]) => elements[id][method](...args),
      [id, method, args],
    );
  }

  /** Calls a method of an element, and returns its failure. */
  fail(id, method, ...args) {
    return this.page.evaluate(
      ([id, method, args]) => failureOf(() => elements[id][method](...args)),
      [id, method, args],
    );
  }

  events(id, name) {
    return this.page.evaluate(
      ([id, name]) =>
        events.filter((event) => event.elementId === id && (!name || event.name === name)),
      [id, name],
    );
  }

  /** Waits until the element's latest `change` event has these details. */
  async expectChange(id, details) {
    await expect.poll(async () => (await this.events(id, 'change')).at(-1)).toMatchObject(details);
  }

  /** Waits until the page has every event that the field has sent so far. */
  async flush(id) {
    await this.call(id, 'update', {});
  }

  tokenizeCard(suffix = '') {
    return this.page.evaluate((suffix) => cloister.tokens.create(cardRequest(suffix)), suffix);
  }

  /** Tokenizes one element by itself, and returns what the vault stored. */
  async storedValueOf(id) {
    const token = await this.page.evaluate(
      (id) => cloister.tokens.create({ type: 'token', data: elements[id] }),
      id,
    );
    return this.vault.reveal(token.id);
  }

  /** Collects the page's POST requests to the vault from now on. */
  watchPosts() {
    const posts = [];
    this.page.on('request', (request) => request.method() === 'POST' && posts.push(request));
    return posts;
  }
}
