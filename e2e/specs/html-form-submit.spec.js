import { cardTag, expect, formTag, test, tokenTag } from '../support/html-form.js';
import { VISA, VISA_DATA } from '../support/shop.js';

test.use({ routesOpenPage: true });

const NOTE = '<cloister-field id="note" type="text" required></cloister-field>';
const noteTag = (attributes = '') => tokenTag(`name="note" type="token" ${attributes}`, NOTE);

test("the form is sent once, by the same button, with the token's id", async ({
  form,
  page,
  vault,
}) => {
  const later = '<button id="later" name="when" value="later" formaction="/later">Later</button>';
  await form.open(formTag(`<input name="email" value="a@b.c">${cardTag()}${later}`));
  await form.fill();
  await page.click('#later');
  const { card, ...rest } = await form.sent();
  expect(rest).toEqual({ path: '/later', email: 'a@b.c', when: 'later' });
  expect(await vault.reveal(card)).toEqual(VISA_DATA);
  await form.settled();
  expect([form.posts.length, form.tokenRequests, form.errors]).toEqual([1, ['/tokens'], []]);
});

test('every handler of the page runs once, and sees the id', async ({ form, page, site }) => {
  const listen = (when) =>
    site.script(`
      window.seen ??= [];
      for (const target of [document, document.forms[0]].filter(Boolean))
        for (const capture of [true, false])
          target.addEventListener('submit', (event) => {
            event.preventDefault();
            seen.push(['${when}', new FormData(event.target).get('card'), event.submitter.id]);
          }, capture);`);
  await form.open(formTag() + listen('before') + form.script + listen('after'), { head: '' });
  await form.fill();
  await form.pay();
  await expect.poll(() => page.evaluate(() => window.seen.length)).toBe(8);
  await form.settled();
  const { id, card } = await page.locator('#card').evaluate((tag) => tag.token);
  expect(card.last4).toBe('4242');
  expect((await page.evaluate(() => window.seen)).map(([, ...rest]) => rest)).toEqual(
    Array(8).fill([id, 'pay']),
  );
  expect(form.posts).toEqual([]);

  // A handler may send the form itself, later on.
  await page.evaluate(() => document.forms[0].submit());
  expect(await form.sent()).toMatchObject({ card: id });
});

test('Enter presses the default button', async ({ form, shop }) => {
  await form.open(formTag(`${cardTag()}<button name="first" value="yes">First</button>`));
  await form.fill();
  await shop.input('cvc').press('Enter');
  expect(await form.sent()).toMatchObject({ first: 'yes' });
});

test('requestSubmit() sends the form, and a made-up event does not', async ({ form, page }) => {
  await form.open();
  await form.fill();
  const seen = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const [form] = document.forms;
        form.addEventListener('submit', () => resolve(new FormData(form).get('card')));
        form.dispatchEvent(new Event('submit', { cancelable: true }));
      }),
  );
  await form.settled();
  expect([typeof seen, form.posts]).toEqual(['string', []]);
  await page.evaluate(() => document.forms[0].requestSubmit());
  expect(await form.sent()).toEqual({ path: '/pay', card: seen });
});

test('presses while the token is made are dropped, and the fields are locked', async ({
  form,
  page,
  shop,
}) => {
  await form.open();
  await form.fill();
  const { arrived, release } = await form.holdTokens();
  await form.pay();
  await arrived;
  await expect(page.locator('#card:state(busy)')).toBeVisible();
  await expect(shop.input('cvc')).not.toBeEditable();
  await form.pay();
  await shop.input('cvc').press('Enter');
  await page.locator('#cvc').evaluate((tag) => tag.element.update({}));
  release();
  await form.settled();
  expect([form.posts.length, form.tokenRequests.length]).toEqual([1, 1]);
  await expect(shop.input('cvc')).toBeEditable();
});

test('a slow double click and a held Enter each send once', async ({ form, page }) => {
  await form.open();
  await form.fill();
  // The second click is made in the page, so that a busy machine cannot delay it.
  await page.evaluate(() => {
    const click = () =>
      document.getElementById('pay').dispatchEvent(new MouseEvent('click', { detail: 2 }));
    document.addEventListener('submit', () => setTimeout(click, 100), { once: true });
    window.clicks = 0;
    document.addEventListener('click', () => window.clicks++, true);
  });
  await form.pay();
  await page.waitForFunction(() => window.clicks === 2);
  await form.settled();
  expect(form.posts).toHaveLength(1);

  await page.keyboard.down('Enter');
  await form.sent(2);
  await page.keyboard.down('Enter');
  await form.settled();
  expect(form.posts).toHaveLength(2);
});

test('a repeat carries the same id until an edit', async ({ form, page, vault }) => {
  await form.open();
  await form.fill();
  await form.pay();
  const first = await form.sent();
  await form.pay();
  expect(await form.sent(2)).toEqual(first);

  await form.fill({ cvc: '999' });
  await expect(page.locator('#card')).toHaveJSProperty('value', '');
  await form.pay();
  const edited = await form.sent(3);
  expect(await vault.reveal(edited.card)).toMatchObject({ cvc: '999' });
});

for (const [change, apply] of Object.entries({
  disabled: (button) => void (button.disabled = true),
  replaced: (button) => button.replaceWith(button.cloneNode(true)),
})) {
  test(`a button that is ${change} meanwhile still names itself`, async ({ form, page }) => {
    await form.open(formTag(`${cardTag()}<button id="go" name="go" value="on">Go</button>`));
    await form.fill();
    const { arrived, release } = await form.holdTokens();
    await page.click('#go');
    await arrived;
    await page.locator('#go').evaluate(apply);
    release();
    expect(await form.sent()).toMatchObject({ go: 'on', card: expect.any(String) });
    await expect(page.locator('button')).toHaveCount(2);
  });
}

for (const change of ['reset', 'remove']) {
  test(`nothing is sent after form.${change}() during the request`, async ({ form, page }) => {
    await form.open();
    await form.fill();
    const { arrived, release } = await form.holdTokens();
    await form.pay();
    await arrived;
    const tag = await page.locator('#card').elementHandle();
    await page.evaluate((change) => document.forms[0][change](), change);
    release();
    await page.waitForFunction((tag) => !tag.matches(':state(busy)'), tag);
    await form.settled();
    expect([form.posts, await tag.evaluate((it) => it.value)]).toEqual([[], '']);
  });
}

test('a failure shows its message and keeps what was typed', async ({
  form,
  page,
  shop,
  vault,
}) => {
  await form.open(formTag(cardTag() + noteTag()));
  await form.fill({ ...VISA, note: 'hello' });
  const asked = [];
  await page.route(`${vault.url}/tokens`, (route) => {
    const { type } = route.request().postDataJSON();
    const isRefused = type === 'card' && !asked.includes('card');
    asked.push(type);
    return isRefused
      ? route.fulfill({ status: 403, json: { detail: 'Not today.' } })
      : route.continue();
  });
  await form.pay();
  await expect(page.getByRole('alert')).toHaveText(
    'Your details could not be sent. Please try again.',
  );
  await form.settled();
  await expect(shop.input('number')).toHaveValue('4242 4242 4242 4242');
  expect(form.errors).toEqual(['Cloister: <cloister-token name="card">: Not today.']);
  expect(form.posts).toEqual([]);

  await form.pay();
  const { card, note } = await form.sent();
  expect([await vault.reveal(card), await vault.reveal(note)]).toEqual([VISA_DATA, 'hello']);
  // The token that was made the first time is not made again.
  expect(asked.sort()).toEqual(['card', 'card', 'token']);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a page can show a failure its own way', async ({ form, page, vault }) => {
  const publicKey = await vault.createPublicKey({ permissions: ['token:update'] });
  await form.open(formTag().replace('KEY', publicKey));
  await form.fill();
  await page.evaluate(() =>
    document.addEventListener('cloister-error', (event) => {
      event.preventDefault();
      document.title = `${event.detail.code} ${event.detail.status}`;
    }),
  );
  await form.pay();
  await expect(page).toHaveTitle('API_ERROR 403');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('an intent is made in place of a token', async ({ form, vault }) => {
  await form.open(formTag(cardTag('intent')));
  await form.fill();
  await form.pay();
  const body = { token_intent_id: (await form.sent()).card };
  const { id } = await vault.call('POST', '/tokens', { body });
  expect(await vault.reveal(id)).toMatchObject({ number: VISA.number });
  expect(form.tokenRequests).toEqual(['/token-intents']);
});

test('metadata and the rest of the request are read at each submit', async ({ form, vault }) => {
  const expires_at = '2099-01-01T00:00:00.000Z';
  await form.open(
    formTag(cardTag(`metadata='{"order":"1"}' request='${JSON.stringify({ expires_at })}'`)),
  );
  await form.fill();
  for (const order of ['1', '2']) {
    if (order === '2') await form.set('card', { metadata: { order } });
    await form.pay();
    const { card } = await form.sent(Number(order));
    const token = await vault.call('GET', `/tokens/${card}`);
    expect(token).toMatchObject({ metadata: { order }, expires_at });
  }
});

test('a token outside its form takes part through the form attribute', async ({
  form,
  page,
  shop,
}) => {
  await form.open(`${formTag('')}<form action="/other">${cardTag('form="form"')}</form>`);
  await form.pay();
  await expect(shop.input('number')).toBeFocused();
  await form.fill();
  await shop.input('cvc').press('Enter');
  expect(await form.sent()).toEqual({ path: '/pay', card: expect.any(String) });
  await page.evaluate(() => document.forms[0].reset());
  await expect(shop.input('number')).toHaveValue('');
});

test('a form in a shadow root is held too', async ({ form, shop, vault }) => {
  await form.open(`<div><template shadowrootmode="open">${formTag()}</template></div>`);
  await form.pay();
  await expect(form.error('cvc')).toHaveText('Enter the security code.');
  await form.fill();
  await shop.input('cvc').press('Enter');
  expect(await vault.reveal((await form.sent()).card)).toEqual(VISA_DATA);
});

test('a form in a dialog gets the focus, and closes it with the id', async ({
  form,
  page,
  shop,
}) => {
  await form.open(`<dialog>${formTag().replace('"post"', '"dialog"')}</dialog>`);
  const dialog = page.locator('dialog');
  await dialog.evaluate((it) => it.showModal());
  await expect(shop.input('number')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();

  await dialog.evaluate((it) => it.showModal());
  await form.fill();
  await form.pay();
  await expect(dialog).toBeHidden();
  expect(await page.evaluate(() => document.forms[0].elements.card.value)).toMatch(/^[\w-]{36}$/);
});

test('a page from the back/forward cache has no id, and makes a new token', async ({
  form,
  page,
}) => {
  await form.open();
  await form.fill();
  await form.pay();
  const first = await form.sent();
  // Playwright turns that cache off. The engines' suite goes back for real.
  await page.evaluate(() =>
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })),
  );
  await expect(page.locator('#card')).toHaveJSProperty('value', '');
  await form.pay();
  expect((await form.sent(2)).card).not.toBe(first.card);
});
