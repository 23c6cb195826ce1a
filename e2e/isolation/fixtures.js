import { eavesdrop } from '../support/eavesdrop.js';
import { test as base, expect } from '../support/fixtures.js';
import { installWire } from './wire.js';

/** No run of its hidden digits repeats, so each can be searched for. */
export const CARD = { cardNumber: '4539148803436467', expiry: '1139', cvv: '758' };

export const CARD_DATA = {
  number: CARD.cardNumber,
  expiration_month: 11,
  expiration_year: 2039,
  cvc: CARD.cvv,
};

/** Finds the hidden digits of `CARD`, its code, or its expiry as typed. */
export const SECRETS = /1488 ?0343|"758"|11\/39/;

/** Does what a merchant's backend does for the owner of a token. */
export function allowReveal(vault, { nonce, tokenId }) {
  const conditions = [{ attribute: 'id', operator: 'equals', value: tokenId }];
  const rules = [{ priority: 1, conditions, transform: 'reveal', permissions: ['token:read'] }];
  return vault.call('POST', '/sessions/authorize', { body: { nonce, rules } });
}

/** Drives a page that records all it is sent, and talks to the frames without the SDK. */
class Rogue {
  constructor(shop) {
    this.shop = shop;
    this.page = shop.page;
  }

  async open({ publicKey = this.shop.vault.publicKey, ...rest } = {}) {
    await this.shop.open({ publicKey, ...rest });
    await this.page.evaluate(installWire, { url: this.shop.vault.url, publicKey });
  }

  /** Starts a field, and returns its first input. */
  async field(id, type, options) {
    const started = await this.page.evaluate((args) => wire.field(...args), [id, type, options]);
    expect(started).toHaveProperty('value');
    return this.shop.input(id);
  }

  /** Starts a `card` with the id `card`, and fills it in as its owner would. */
  async filledCard(options) {
    await this.field('card', 'card', options);
    for (const [kind, text] of Object.entries(CARD)) await this.shop.input('card', kind).fill(text);
  }

  call(id, method, ...args) {
    return this.page.evaluate(([id, ...args]) => wire.calls[id](...args), [id, method, ...args]);
  }

  send(ids, body, message) {
    return this.page.evaluate((args) => wire.send(...args), [ids, body, message]);
  }

  /** Stores a token, has a session reveal it, and returns the references to its data. */
  async retrieve(body = { type: 'card', data: CARD_DATA }) {
    const { vault } = this.shop;
    const { id } = await vault.call('POST', '/tokens', { body });
    const { nonce } = (await this.send([], null, { operation: 'createSession' })).value;
    await allowReveal(vault, { nonce, tokenId: id });
    return (await this.send([], { nonce }, { operation: 'retrieveToken', tokenId: id })).value.data;
  }

  /** Every message that has reached the page, on its window or on any port. */
  async overheard() {
    return (await this.page.evaluate(() => overheard)).map((text) => JSON.parse(text));
  }

  /** The events that fields have sent. */
  async events(name) {
    const calls = (await this.overheard()).filter(({ type }) => type === 'CALL');
    return calls.map(({ args }) => args[0]).filter((event) => !name || event.name === name);
  }
}

export const test = base.extend({
  rogue: async ({ shop, page }, use) => {
    await page.addInitScript(eavesdrop);
    const rogue = new Rogue(shop);
    await rogue.open();
    await use(rogue);
  },
});

/** Matches a frame's answer that refuses a call with these words. */
export const refusal = (words) => ({ failure: { message: expect.stringContaining(words) } });

export { expect };
