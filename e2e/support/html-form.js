import { test as base, expect } from './fixtures.js';
import { VISA } from './shop.js';

export const CARD_FIELDS = `
  <label>Card number <cloister-field id="number" type="cardNumber"></cloister-field></label>
  <cloister-field id="expiry" type="expiry"></cloister-field>
  <cloister-field id="cvc" type="cvv"></cloister-field>`;

/** `KEY` stands for the vault's public key. */
export const tokenTag = (attributes, fields) =>
  `<cloister-token public-key="KEY" ${attributes}>${fields}</cloister-token>`;

export const cardTag = (attributes = '', fields = CARD_FIELDS) =>
  tokenTag(`id="card" name="card" type="card" ${attributes}`, fields);

/** The site answers its action with 204, so the page stays. */
export const formTag = (content = cardTag(), attributes = '') =>
  `<form id="form" method="post" action="/pay" ${attributes}>${content}<button id="pay">Pay</button></form>`;

/** Drives a page that uses the tags, and records what it sends and logs. */
class HtmlForm {
  /** What was posted to the site, as `{ path, ...fields }`. */
  posts = [];
  tokenRequests = [];
  errors = [];

  constructor(shop) {
    const { page, site, vault } = shop;
    Object.assign(this, { shop, page, site, vault });
    page.on('console', (it) => it.text().startsWith('Cloister') && this.errors.push(it.text()));
    page.on('request', (request) => {
      if (request.method() !== 'POST') return;
      const { origin, pathname: path } = new URL(request.url());
      if (origin === vault.url) this.tokenRequests.push(path);
      else this.posts.push({ path, ...request.postDataJSON() });
    });
  }

  get script() {
    return `<script src="${this.vault.url}/v1/form.js"></script>`;
  }

  /** Returns the page's URL. */
  publish(body = formTag(), { head = this.script, lang = 'en', headers } = {}) {
    const html = `<!doctype html><html lang="${lang}"><title>Shop</title>${head}<body><main>${body}`;
    return this.site.publish(html.replaceAll('KEY', this.vault.publicKey), headers);
  }

  async open(body, options) {
    await this.page.goto(this.publish(body, options));
    await this.ready();
  }

  ready() {
    const loading = this.page.locator('cloister-field:not(:state(empty), :state(complete))');
    return expect(loading).toHaveCount(0);
  }

  async fill(texts = VISA) {
    await this.shop.fillCard(texts);
    for (const id of Object.keys(texts))
      await expect(this.page.locator(`#${id}:not(:state(empty))`)).toBeVisible();
  }

  pay() {
    return this.page.click('#pay');
  }

  /** Waits for the form to have been sent `count` times, and returns the last. */
  async sent(count = 1) {
    // This spans a frame's load and a write to disk, which on a busy machine outlast the usual wait.
    await expect.poll(() => this.posts.length, { timeout: 25_000 }).toBe(count);
    return this.posts.at(-1);
  }

  error(id) {
    return this.page.locator(`#${id} [part=error]`);
  }

  /** Sets properties of a tag. */
  set(id, properties) {
    return this.page
      .locator(`#${id}`)
      .evaluate((tag, it) => void Object.assign(tag, it), properties);
  }

  /** Keeps requests for tokens waiting. `arrived` resolves with the first, and `release` ends it. */
  async holdTokens() {
    let release, arrive;
    const released = new Promise((resolve) => (release = resolve));
    const arrived = new Promise((resolve) => (arrive = resolve));
    await this.page.route(`${this.vault.url}/tokens`, async (route) => {
      arrive();
      await released;
      await route.continue();
    });
    return { arrived, release };
  }

  /** Waits until no token is being made, and any post that followed has been seen. */
  async settled() {
    await expect(this.page.locator('cloister-token:state(busy)')).toHaveCount(0);
    await this.page.evaluate(() => fetch('/settled').then(() => undefined));
  }
}

export const test = base.extend({ form: ({ shop }, use) => use(new HtmlForm(shop)) });

export { expect };
