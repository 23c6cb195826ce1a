import { readFileSync } from 'node:fs';
import { cardTag, expect, formTag, test } from '../support/html-form.js';
import { VISA_DATA } from '../support/shop.js';

test.use({ routesOpenPage: true });

/** The library comes first, and so listens before the tags do. */
const headWith = (form, path) =>
  form.site.script(readFileSync(new URL(`../node_modules/${path}`, import.meta.url))) + form.script;

const TURBO = '@hotwired/turbo/dist/turbo.es2017-umd.js';

test('Turbo sends the id once, and its cached copy of the page works', async ({
  form,
  page,
  vault,
}) => {
  const head = headWith(form, TURBO);
  const next = form.publish('<h1>Next</h1>', { head });
  await form.open(`${formTag()}<a href="${next}">Leave</a>`, { head });
  await form.fill();
  const request = page.waitForRequest('**/pay');
  await form.pay();
  expect((await request).resourceType()).toBe('fetch');
  const first = await form.sent();
  expect(await vault.reveal(first.card)).toEqual(VISA_DATA);

  await page.getByText('Leave').click();
  await expect(page.getByRole('heading')).toHaveText('Next');
  await page.goBack();
  await expect(page.locator('cloister-field:state(empty) iframe')).toHaveCount(3);
  await expect(page.locator('#card')).toHaveJSProperty('value', '');
  await form.fill();
  await form.pay();
  expect((await form.sent(2)).card).not.toBe(first.card);
  await form.settled();
  expect([form.posts.length, form.errors]).toEqual([2, []]);
});

test("Turbo's morph of a refused form keeps what was typed", async ({ form, page, vault }) => {
  const head = `${headWith(form, TURBO)}<meta name="turbo-refresh-method" content="morph">`;
  await form.open(formTag(), { head });
  const refused = await fetch(form.publish(formTag(`<p>Declined</p>${cardTag()}`), { head }));
  const reply = { status: 422, contentType: 'text/html', body: await refused.text() };
  await page.route('**/pay', (route) => route.fulfill(reply));
  await form.fill();
  await form.pay();
  const first = await form.sent();
  await expect(page.getByText('Declined')).toBeVisible();

  await form.pay();
  const { card } = await form.sent(2);
  expect(card).not.toBe(first.card);
  expect(await vault.reveal(card)).toEqual(VISA_DATA);
});

for (const name of ['htmx-2', 'htmx.org']) {
  test.describe(name, () => {
    const open = (form, body) => form.open(body, { head: headWith(form, `${name}/dist/htmx.js`) });

    test('a form is validated, sent once, and works when swapped in again', async ({
      form,
      page,
      vault,
    }) => {
      const html = formTag(cardTag(), 'hx-post="/htmx" hx-swap="outerHTML"');
      const body = `<p>Again</p>${html}`.replace('KEY', vault.publicKey);
      await page.route('**/htmx', (route) => route.fulfill({ contentType: 'text/html', body }));
      await open(form, html);
      await form.pay();
      await expect(form.error('cvc')).toHaveText('Enter the security code.');

      for (const count of [1, 2]) {
        await form.fill();
        const request = page.waitForRequest('**/htmx');
        await form.pay();
        const { card } = await form.sent(count);
        expect((await request).postData()).toBe(`card=${card}`);
        expect(await vault.reveal(card)).toEqual(VISA_DATA);
        await expect(page.getByText('Again')).toHaveCount(count);
        await form.ready();
      }
      expect(form.errors).toEqual([]);
    });

    test('the id stays the same until the server has answered', async ({ form, page }) => {
      const routes = [];
      await page.route('**/htmx', (route) => void routes.push(route));
      await open(form, formTag(cardTag(), 'hx-post="/htmx" hx-swap="none"'));
      const answer = async (reply) => {
        await expect.poll(() => routes.length).toBe(1);
        const route = routes.pop();
        const finished = page.waitForEvent('requestfinished', (it) => it === route.request());
        await route.fulfill(reply);
        await finished;
        await form.settled();
      };
      await form.fill();
      await form.pay();
      const first = await form.sent();
      // htmx sends this one when the first is over.
      await form.pay();
      await form.settled();
      await answer({ status: 504, body: 'Timed out' });
      expect(await form.sent(2)).toEqual(first);
      await answer({ headers: { 'hx-redirect': '/slow-page' }, body: 'Paid' });
      await form.pay();
      expect(await form.sent(3)).toEqual(first);
      expect(form.tokenRequests).toHaveLength(1);

      await answer({ body: 'Declined' });
      await form.pay();
      expect((await form.sent(4)).card).not.toBe(first.card);
    });

    test('under novalidate, an empty card is not sent, but formnovalidate goes', async ({
      form,
      page,
    }) => {
      const apply = '<button id="apply" hx-post="/coupon" formnovalidate>Apply</button>';
      await open(form, formTag(cardTag() + apply, 'hx-post="/htmx" novalidate'));
      await form.pay();
      await expect(form.error('cvc')).toHaveText('Enter the security code.');
      await page.click('#apply');
      await form.settled();
      expect(form.posts).toEqual([{ path: '/coupon' }]);
    });

    test('a submit button with hx-post gets the id, and another button is left alone', async ({
      form,
      page,
      vault,
    }) => {
      const buttons = `<button id="go" name="go" value="on" hx-post="/go">Go</button>
        <button id="coupon" type="button" hx-post="/coupon">Coupon</button>`;
      await open(form, formTag(`<input name="code" value="A">${cardTag()}${buttons}`));
      await page.click('#coupon');
      expect(await form.sent()).toEqual({ path: '/coupon', code: 'A' });
      await page.click('#go');
      await expect(form.error('cvc')).toHaveText('Enter the security code.');

      await form.fill();
      await page.click('#go');
      const { card, ...rest } = await form.sent(2);
      expect(rest).toEqual({ path: '/go', code: 'A', go: 'on' });
      expect(await vault.reveal(card)).toEqual(VISA_DATA);
    });
  });
}
