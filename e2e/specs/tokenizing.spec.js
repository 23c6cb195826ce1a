import { expect, test } from '../support/fixtures.js';
import { VISA, VISA_DATA } from '../support/shop.js';

test.use({ routesOpenPage: true });

const SUMMARY = {
  brand: 'visa',
  bin: '424242',
  last4: '4242',
  expiration_month: 12,
  expiration_year: 2030,
  funding: 'credit',
  segment: 'Consumer',
  issuer: { name: 'Simulated Bank', country: 'US' },
  issuer_country: { alpha2: 'US', name: 'United States', numeric: '840' },
  additional: [],
};

test.beforeEach(async ({ shop }) => {
  await shop.mountCard();
  await shop.fillCard();
});

test('tokens.create stores the card and answers with its summary alone', async ({
  page,
  vault,
}) => {
  const token = await page.evaluate(() =>
    cloister.tokens.create({ ...cardRequest(), metadata: { order: '7' } }),
  );
  expect(token).toEqual({
    id: expect.any(String),
    type: 'card',
    containers: ['/pci/high/'],
    metadata: { order: '7' },
    created_at: expect.any(String),
    card: SUMMARY,
  });
  expect(await vault.reveal(token.id)).toEqual(VISA_DATA);
});

test('tokenIntents.create gives a short-lived token', async ({ page, vault }) => {
  const intent = await page.evaluate(() => cloister.tokenIntents.create(cardRequest()));
  expect(intent).toMatchObject({ type: 'card', card: SUMMARY, expires_at: expect.any(String) });
  expect(await vault.call('GET', `/token-intents/${intent.id}`)).toMatchObject({ id: intent.id });
});

test('tokenize takes elements at any depth beside plain values', async ({ shop, page, vault }) => {
  await (await shop.mount('note', 'text')).fill('Zoë "<&>" 名');
  const result = await page.evaluate(() =>
    cloister.tokenize({
      card: cardRequest(),
      people: [{ note: elements.note, age: 41 }],
      profile: { type: 'token', data: { deep: [{ note: elements.note }], plain: true } },
    }),
  );

  expect(result.card.card).toEqual(SUMMARY);
  expect(await vault.reveal(result.card.id)).toEqual(VISA_DATA);
  expect(await vault.reveal(result.people[0].note)).toBe('Zoë "<&>" 名');
  expect(await vault.reveal(result.people[0].age)).toBe(41);
  expect(await vault.reveal(result.profile.id)).toEqual({
    deep: [{ note: 'Zoë "<&>" 名' }],
    plain: true,
  });
});

test('invalid elements reject before any request, and keep what was typed', async ({
  shop,
  page,
}) => {
  await shop.fillCard({ number: '4242', cvc: '' });
  const posts = shop.watchPosts();

  const failure = await page.evaluate(() =>
    failureOf(() => cloister.tokenize({ card: cardRequest(), plain: 'a' })),
  );
  const expected = {
    code: 'VALIDATION_ERROR',
    validationErrors: {
      'card.data.number': ['Your card number is incomplete.'],
      'card.data.cvc': ['Enter the security code.'],
    },
  };
  expect(failure).toMatchObject({ ...expected, isCloisterError: true });
  expect(posts).toEqual([]);
  expect(await shop.events('number', 'error')).toMatchObject([expected]);
  await shop.expectChange('cvc', { error: { code: 'REQUIRED' } });
  await expect(shop.input('number')).toHaveValue('4242');
});

test("the vault's refusal arrives with its status and fields, and is not retried", async ({
  shop,
  page,
}) => {
  const posts = shop.watchPosts();
  const failure = await page.evaluate(() =>
    failureOf(() =>
      cloister.tokenize({ good: cardRequest(), bad: { type: 'card', data: { number: '1' } } }),
    ),
  );
  expect(failure).toMatchObject({ code: 'API_ERROR', status: 400 });
  expect(Object.keys(failure.validationErrors)).toEqual(['bad.data.number']);
  expect(posts).toHaveLength(1);
});

test('an element outside its slot is refused before any request', async ({ shop, page }) => {
  const posts = shop.watchPosts();
  const failures = await page.evaluate(() => {
    const { number, cvc } = elements;
    const requests = [
      { ...cardRequest(), metadata: { leak: number } },
      { type: 'card', data: { number, expiration_month: 1, expiration_year: cvc } },
      { type: 'token', data: { cvc } },
    ];
    return Promise.all(requests.map((request) => failureOf(() => cloister.tokens.create(request))));
  });
  expect(failures.map(({ code, message }) => `${code} ${message}`)).toEqual([
    'INVALID_CONFIGURATION metadata.leak: an element can only go under "data".',
    "INVALID_CONFIGURATION data.expiration_year: a cvv element can only go in a card's data.cvc.",
    "INVALID_CONFIGURATION data.cvc: a cvv element can only go in a card's data.cvc.",
  ]);
  expect(posts).toEqual([]);
});

test('no summary is passed on for a number that came from a text element', async ({
  shop,
  page,
}) => {
  await (await shop.mount('typed', 'text')).fill(VISA.number);
  const token = await page.evaluate(() =>
    cloister.tokens.create({
      type: 'card',
      data: { ...cardRequest().data, number: elements.typed },
    }),
  );
  expect(token.card).toEqual({ expiration_month: 12, expiration_year: 2030 });
});

test.describe('a request is not stored twice', () => {
  /** Lets each request reach the vault, and loses the first `count` replies. */
  async function loseReplies(page, count) {
    const ids = [];
    await page.route('**/tokens', async (route) => {
      const response = await route.fetch();
      ids.push((await response.json()).id);
      await (ids.length > count ? route.fulfill({ response }) : route.abort('connectionreset'));
    });
    return ids;
  }

  test('when a reply is lost and the coordinator retries', async ({ shop, page }) => {
    const ids = await loseReplies(page, 2);
    const { id } = await shop.tokenizeCard();
    expect(ids).toEqual([id, id, id]);
  });

  test('when every reply is lost and the user tries again', async ({ shop, page }) => {
    const ids = await loseReplies(page, 3);
    const failure = await page.evaluate(() =>
      failureOf(() => cloister.tokens.create(cardRequest())),
    );
    expect(failure.code).toBe('NETWORK_ERROR');
    const { id } = await shop.tokenizeCard();
    expect(ids).toEqual([id, id, id, id]);
  });

  test('when it is made twice at once', async ({ page }) => {
    const [first, second] = await page.evaluate(() =>
      Promise.all([0, 1].map(() => cloister.tokens.create(cardRequest()))),
    );
    expect(second.id).toBe(first.id);
  });

  test('when the second click of a double click comes after the reply', async ({ page }) => {
    await page.evaluate(() => {
      window.ids = [];
      Object.assign(container('pay'), {
        textContent: 'Pay',
        onclick: async () => window.ids.push((await cloister.tokens.create(cardRequest())).id),
      });
    });
    await page.locator('#pay').hover();
    for (const clickCount of [1, 2]) {
      await page.mouse.down({ clickCount });
      await page.mouse.up({ clickCount });
      await page.waitForFunction((count) => window.ids.length === count, clickCount);
    }
    expect(new Set(await page.evaluate(() => window.ids)).size).toBe(1);
  });
});

test('a request made again on purpose gives a new token', async ({ shop }) => {
  expect((await shop.tokenizeCard()).id).not.toBe((await shop.tokenizeCard()).id);
});

test('a busy vault is tried again, and its error is reported if it stays busy', async ({
  shop,
  page,
}) => {
  const posts = shop.watchPosts();
  await page.route('**/tokens', (route) => route.fulfill({ status: 503, body: 'Busy' }), {
    times: 4,
  });
  const failure = await page.evaluate(() => failureOf(() => cloister.tokens.create(cardRequest())));
  expect(failure).toMatchObject({ code: 'API_ERROR', status: 503 });
  expect(posts).toHaveLength(3);

  expect((await shop.tokenizeCard()).type).toBe('card');
  expect(posts).toHaveLength(5);
});
