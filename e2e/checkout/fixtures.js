import { randomUUID } from 'node:crypto';
import { expect, test as base } from '../support/fixtures.js';

export const APPROVED = '4242424242424242';
export const DECLINED = '4000000000009995';
export const CHALLENGED = '4000000000003220';

/** Runs in the page before any other script. `heard` gets each event that reaches the document. */
function recordEvents() {
  window.heard = [];
  const dispatch = EventTarget.prototype.dispatchEvent;
  const record = ({ type, detail, target }) =>
    window.heard.push({ name: type.slice(9), id: target.id, detail: JSON.stringify(detail) });
  EventTarget.prototype.dispatchEvent = function (event) {
    if (event.type.startsWith('cloister:')) document.addEventListener(event.type, record);
    return dispatch.call(this, event);
  };
}

/** Drives a page that has a checkout, as its shopper and as its backend. */
export class Till {
  customer = randomUUID();

  constructor(page, site, vault) {
    Object.assign(this, { page, site, vault });
  }

  static async at(page, site, vault) {
    await page.addInitScript(recordEvents);
    return new Till(page, site, vault);
  }

  createSession(fields) {
    const body = {
      amount: 4200,
      currency: 'USD',
      order_id: 'A-17',
      customer_id: this.customer,
      ...fields,
    };
    return this.vault.call('POST', '/checkout/sessions', { body });
  }

  /** The page's CSP is the one that the guide gives, with the simulated bank in place of `https:`. */
  async show(html) {
    const { url } = this.vault;
    const policy = `default-src 'none'; script-src ${url}; frame-src ${url} http://localhost:*; connect-src ${url}`;
    const source = `<!doctype html><html lang="en"><title>Shop</title>
      <script src="${url}/v1/checkout.js"></script><main>${html}</main>`;
    await this.page.goto(this.site.publish(source, { 'content-security-policy': policy }));
  }

  async open({ session, attributes = '', content = '' } = {}) {
    this.session = await this.createSession(session);
    await this.show(
      `<cloister-checkout id="till" client-token="${this.session.client_token}" ${attributes}>${content}</cloister-checkout>`,
    );
    await this.expectEvent('ready');
  }

  input(part, scope = this.page) {
    return scope
      .locator(`cloister-input-${part}`)
      .frameLocator('iframe')
      .locator('input[data-cloister-field]');
  }

  async fill(number, scope) {
    await this.input('card-number', scope).fill(number);
    await this.input('card-expiry', scope).fill('1240');
    await this.input('cvv', scope).fill('123');
  }

  get payButton() {
    return this.page.getByRole('button', { name: /^Pay/ });
  }

  async pay(number) {
    await this.fill(number);
    await this.payButton.click();
  }

  get dialog() {
    return this.page.getByRole('dialog', { name: 'Verify with your bank' });
  }

  /** Presses a button of the simulated bank. */
  answer(name) {
    return this.dialog.frameLocator('iframe').getByRole('button', { name }).click();
  }

  /** The `detail` of each event with this name. */
  async events(name) {
    const heard = await this.page.evaluate(() => window.heard);
    return heard.filter((it) => it.name === name).map(({ detail }) => JSON.parse(detail));
  }

  /** Waits until the latest event with this name has these details, and returns them all. */
  async expectEvent(name, details = {}) {
    await expect.poll(async () => (await this.events(name)).at(-1) ?? null).toMatchObject(details);
    return (await this.events(name)).at(-1);
  }

  /** Each attempt's start and end, with the code of a failure. */
  async attempts() {
    const heard = await this.page.evaluate(() => window.heard);
    return heard
      .filter(({ name }) => /^(payment|challenge)-/.test(name))
      .map(({ name, detail }) => JSON.parse(detail).error?.code ?? name.replace('payment-', ''));
  }

  expectAttempts(...steps) {
    return expect.poll(() => this.attempts()).toEqual(steps);
  }

  async readPayment() {
    const { payment } = await this.expectEvent('payment-success');
    return this.vault.call('GET', `/payments/${payment.id}`);
  }

  /** Saves a card for the customer, with no page, and returns its id. */
  async saveCard(number, order) {
    const { id } = await this.vault.payAsPage(await this.createSession(order), number);
    return (await this.vault.call('GET', `/payments/${id}`)).saved_card_id;
  }
}

export const test = base.extend({
  till: async ({ page, site, vault }, use) => use(await Till.at(page, site, vault)),
});

export { expect };
