import { expect, test } from '../support/fixtures.js';
import { countResources } from '../support/leak-counter.js';
import { VISA, VISA_DATA } from '../support/shop.js';

const AMEX = { number: '371449635398431', expiry: '0131', cvc: '9876' };

test('unmounting or destroying mid-load settles the mount', async ({ shop, page }) => {
  await shop.open();
  const failures = await page.evaluate(async (key) => {
    const note = create('note', 'text');
    const pending = [failureOf(() => note.mount(container('note'))), failureOf(note.validate)];
    note.unmount();
    const other = Cloister(key);
    pending.push(failureOf(() => other.createElement('cvv').mount('#note')));
    await other.destroy();
    await note.mount('#note');
    return Promise.all(pending);
  }, shop.vault.publicKey);
  expect(failures.map(({ code }) => code)).toEqual(Array(3).fill('MOUNT_ERROR'));
  await shop.input('note').fill('works');
  expect(await shop.storedValueOf('note')).toBe('works');
});

test('100 mounts leave no iframe, listener, port or timer', async ({ shop, page }) => {
  test.setTimeout(120_000);
  await page.addInitScript(countResources);
  await shop.open({ body: '<form><div id="cvc"></div></form>' });
  const { before, during, after } = await page.evaluate(async () => {
    const cvc = cloister.createElement('cvv');
    const counts = { before: window.held() };
    for (let cycle = 0; cycle < 100; cycle++) {
      const mounting = cvc.mount('#cvc').catch(() => undefined);
      if (cycle % 2) await mounting;
      if (cycle === 99) await cloister.tokenize('brings the coordinator');
      counts.during = window.held();
      cvc.unmount();
      await mounting;
    }
    return { ...counts, after: window.held() };
  });
  expect(during.ports).toBe(before.ports + 2);
  expect(during.listeners).toBeGreaterThan(before.listeners);
  expect(after).toEqual({ ...before, timers: 0 });
});

for (const instances of [1, 2]) {
  test(`two forms on ${instances} instances keep their own values`, async ({
    shop,
    page,
    vault,
  }) => {
    const form = (id) => `<p id=cvc${id}></p><p id=number${id}></p><p id=expiry${id}></p>`;
    await shop.open({ body: `<section>${form('A')}</section><section>${form('B')}</section>` });
    await shop.mountCard('A');
    await page.evaluate(
      ([isShared, key]) => {
        window.first = cloister;
        if (!isShared) window.cloister = Cloister(key);
      },
      [instances === 1, vault.publicKey],
    );
    await shop.mountCard('B');
    await shop.fillCard(VISA, 'A');
    await shop.fillCard(AMEX, 'B');
    await expect(shop.input('cvcA')).toHaveAttribute('placeholder', 'CVV');
    await expect(shop.input('cvcB')).toHaveAttribute('placeholder', 'CID');

    const [a, b] = await page.evaluate(() =>
      Promise.all([
        window.first.tokens.create(cardRequest('A')),
        cloister.tokens.create(cardRequest('B')),
      ]),
    );
    expect(await vault.reveal(a.id)).toEqual(VISA_DATA);
    expect(await vault.reveal(b.id)).toMatchObject({ number: AMEX.number, cvc: AMEX.cvc });
  });
}

test('fields work in shadow roots, hidden containers and dialogs', async ({ shop, page }) => {
  await shop.open({
    body: '<p id=open></p><p id=closed></p><p id=hidden hidden></p><dialog><p id=modal></dialog>',
  });
  await page.evaluate(async () => {
    const inShadow = (mode) =>
      container(mode).attachShadow({ mode }).appendChild(document.createElement('div'));
    const places = { open: inShadow('open'), closed: inShadow('closed') };
    for (const id of ['open', 'closed', 'hidden', 'modal'])
      await create(id, 'text').mount(places[id] ?? container(id));
    container('hidden').hidden = false;
  });
  const dialog = (method) => page.locator('dialog').evaluate((it, name) => it[name](), method);
  for (const id of ['open', 'closed', 'hidden', 'modal']) {
    if (id === 'modal')
      for (const method of ['showModal', 'close', 'showModal']) await dialog(method);
    await page.locator(`#${id}`).click();
    await expect.poll(() => shop.events(id, 'focus')).not.toEqual([]);
    await page.keyboard.type(id[0]);
    await shop.expectChange(id, { isEmpty: false });
    expect(await shop.storedValueOf(id)).toBe(id[0]);
  }
});

test('a moved or reloaded field keeps its options, and reports itself empty', async ({
  shop,
  page,
}) => {
  const note = await shop.mount('note', 'text');
  await shop.call('note', 'update', { placeholder: 'updated' });
  const upsets = [
    () => page.evaluate(() => document.body.append(container('note'))),
    () => note.evaluate(() => void setTimeout(() => location.reload())),
  ];
  for (const upset of upsets) {
    await note.fill('lost');
    await shop.expectChange('note', { isEmpty: false });
    await upset();
    await shop.expectChange('note', { isEmpty: true });
    await expect(note).toHaveAttribute('placeholder', 'updated');
    await note.fill('kept');
    expect(await shop.storedValueOf('note')).toBe('kept');
  }
  expect(await shop.events('note', 'ready')).toHaveLength(1);
});

test('new fields tokenize after a router replaces the body', async ({ shop, page }) => {
  await shop.mount('old', 'text', { value: 'before' });
  expect(await shop.storedValueOf('old')).toBe('before');
  await page.evaluate(() => document.body.replaceWith(document.createElement('body')));
  await shop.mount('new', 'text', { value: 'after' });
  expect(await shop.storedValueOf('new')).toBe('after');
});

test('after going back, the state is that of what is shown', async ({ shop, page, site }) => {
  await shop.open({
    body: `<p id="number"></p><script>
      element = Cloister('${shop.vault.publicKey}').createElement('cardNumber');
      element.mount('#number')</script>`,
  });
  const number = shop.input('number');
  await number.fill(VISA.number);
  await page.goto(site.publish('Elsewhere'));
  await page.goBack({ waitUntil: 'commit' });
  const isConsistent = async () => {
    const state = await page.evaluate(() => window.element?.state);
    const shown = await number.inputValue();
    return state?.isEmpty === (shown === '') && state.isValid === (shown.length === 19);
  };
  await expect.poll(isConsistent).toBe(true);
});

test('a page with a strict CSP, Trusted Types and COEP sees no violation', async ({
  shop,
  page,
  vault,
}) => {
  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await shop.open({
    headers: {
      'content-security-policy': `default-src 'none'; script-src ${vault.url}; frame-src ${vault.url}; require-trusted-types-for 'script'; trusted-types 'none'`,
      'cross-origin-embedder-policy': 'require-corp',
      'cross-origin-opener-policy': 'same-origin',
    },
  });
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  await shop.mountCard();
  await shop.mount('card', 'card', { style: { base: { color: 'red' } } });
  await shop.fillCard();
  expect(await vault.reveal((await shop.tokenizeCard()).id)).toEqual(VISA_DATA);
  expect(complaints).toEqual([]);
});
