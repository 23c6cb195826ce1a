import { cardTag, expect, formTag, test } from '../support/html-form.js';
import { VISA_DATA } from '../support/shop.js';

test.use({ routesOpenPage: true });

const CANCEL = '<button id="cancel" name="do" value="cancel" formnovalidate>Cancel</button>';

/** Presses Pay on a filled form, and returns what lets the request for its token go on. */
async function payAndWait(form) {
  await form.fill();
  const { arrived, release } = await form.holdTokens();
  await form.pay();
  await arrived;
  return async () => {
    release();
    await form.settled();
  };
}

test("a handler's fetch gets the same id until renew()", async ({ form, page, vault }) => {
  await form.open();
  await page.evaluate(() => {
    document.forms[0].onsubmit = (event) => {
      event.preventDefault();
      void fetch('/pay', { method: 'POST', body: new URLSearchParams(new FormData(event.target)) });
    };
  });
  await form.fill();
  await form.pay();
  const first = await form.sent();
  await form.pay();
  expect(await form.sent(2)).toEqual(first);

  await page.locator('#card').evaluate((tag) => tag.renew());
  await form.pay();
  const second = await form.sent(3);
  expect(second).not.toEqual(first);
  expect(await vault.reveal(second.card)).toEqual(VISA_DATA);

  // The vault keeps a security code for an hour.
  await page.clock.setFixedTime(Date.now() + 31 * 60_000);
  await form.pay();
  expect(await form.sent(4)).not.toEqual(second);
});

test('a handler that checks and submits again gets one token and one post', async ({
  form,
  page,
}) => {
  await form.open();
  await page.evaluate(() => {
    let isChecked = false;
    document.forms[0].onsubmit = (event) => {
      if (isChecked) return;
      event.preventDefault();
      window.checked = new FormData(event.target).get('card');
      setTimeout(() => {
        isChecked = true;
        event.target.requestSubmit();
        isChecked = false;
      });
    };
  });
  await form.fill();
  await form.pay();
  expect((await form.sent()).card).toBe(await page.evaluate(() => window.checked));
  expect(form.tokenRequests).toHaveLength(1);
});

test("a handler's late form.submit() sends what the fields hold by then", async ({
  form,
  page,
  vault,
}) => {
  await form.open(formTag(cardTag() + CANCEL));
  const submit = () => page.evaluate(() => document.forms[0].submit());
  await page.evaluate(() => void (document.forms[0].onsubmit = () => false));
  await form.fill();
  await form.pay();
  await form.settled();
  await form.fill({ cvc: '9' });
  await expect(page.locator('#card')).toHaveJSProperty('value', '');
  await submit();
  await expect(form.error('cvc')).toHaveText(/incomplete/);
  await form.settled();
  expect(form.posts).toEqual([]);

  await form.fill({ cvc: '999' });
  await submit();
  expect(await vault.reveal((await form.sent()).card)).toMatchObject({ cvc: '999' });

  await form.fill({ cvc: '9' });
  await page.click('#cancel');
  await submit();
  expect(await form.sent(2)).toEqual({ path: '/pay' });
});

test('a formnovalidate button goes at once, and makes no token', async ({ form, page }) => {
  await form.open(formTag(cardTag() + CANCEL));
  await form.fill();
  await expect(page.locator('#form:valid')).toBeVisible();
  await page.click('#cancel');
  expect(await form.sent()).toEqual({ path: '/pay', do: 'cancel' });
  expect(form.tokenRequests).toEqual([]);
});

test('Cancel calls off a Pay that waits for its token', async ({ form, page }) => {
  await form.open(formTag(cardTag() + CANCEL));
  const finish = await payAndWait(form);
  await page.click('#cancel');
  await form.sent();
  await finish();
  expect(form.posts).toEqual([{ path: '/pay', do: 'cancel' }]);
});

test('a Pay that follows such a Cancel goes with the token under way', async ({ form, page }) => {
  await form.open(formTag(cardTag() + CANCEL));
  const finish = await payAndWait(form);
  await page.click('#cancel');
  await form.sent();
  await form.pay();
  await finish();
  expect(await form.sent(2)).toEqual({ path: '/pay', card: expect.any(String) });
  expect(form.tokenRequests).toHaveLength(1);
});

test("a dialog's Cancel stores nothing", async ({ form, page }) => {
  const close = '<button id="close" formmethod="dialog">Close</button>';
  await form.open(`<dialog open>${formTag(cardTag() + close)}</dialog>`);
  await form.fill();
  await expect(page.locator('#form:valid')).toBeVisible();
  await page.click('#close');
  await expect(page.locator('dialog')).toBeHidden();
  expect(form.tokenRequests).toEqual([]);
});

for (const [change, id, apply] of [
  ['its dialog is closed', 'dialog', (it) => it.close()],
  ['its dialog is closed and opened', 'dialog', (it) => (it.close(), it.show())],
  ["a library's dialog is hidden", 'modal', (it) => void (it.hidden = true)],
  ['its fieldset is disabled', 'set', (it) => void (it.disabled = true)],
  ['the token joins another form', 'card', (it) => it.setAttribute('form', 'other')],
]) {
  test(`a form that waits is not sent once ${change}`, async ({ form, page }) => {
    const inner = formTag(`<fieldset id="set">${cardTag()}</fieldset>`);
    await form.open(`<dialog id="dialog" open><div id="modal" role="dialog">${inner}</div></dialog>
      <form id="other"></form>`);
    const finish = await payAndWait(form);
    await page.locator(`#${id}`).evaluate(apply);
    // A dialog tells of its closing with the next frame.
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await finish();
    expect(form.posts).toEqual([]);
  });
}
