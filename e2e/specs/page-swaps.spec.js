import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures.js';
import { VISA } from '../support/shop.js';
import { holdFrames } from '../support/slow-frames.js';

const FIELD = '<div id="field" class="box"></div>';
const GONE = { mounted: false, valid: false, state: null };
const EMPTIED = { isEmpty: true, isValid: false };

const library = (site, path) =>
  site.script(readFileSync(new URL(`../node_modules/${path}`, import.meta.url)));

const statusOf = (page) =>
  page.evaluate(() => {
    const { mounted, valid, state } = elements.field;
    return { mounted, valid, state };
  });

/** Fills the element `field` until it is valid. */
async function fill(shop, type, id = 'field') {
  const { number, expiry, cvc } = VISA;
  const texts = { cardNumber: number, ...(type === 'card' && { expiry, cvv: cvc }) };
  for (const [kind, text] of Object.entries(texts)) await shop.input(id, kind).fill(text);
  await shop.expectChange('field', { isValid: true });
}

/** The container has one frame, which is empty, takes a card and tokenizes it. */
async function expectWorking(shop, type, id = 'field') {
  await expect(shop.page.locator(`#${id} iframe`)).toHaveCount(1);
  await expect(shop.page.locator(`#${id}`)).toHaveClass('box cloister-empty');
  await fill(shop, type, id);
  const token = await shop.page.evaluate(
    (type) => cloister.tokens.create({ type, data: elements.field }),
    type === 'card' ? 'card' : 'token',
  );
  const stored = await shop.vault.reveal(token.id);
  expect(stored.number ?? stored).toBe(VISA.number);
}

for (const type of ['cardNumber', 'card']) {
  for (const habit of ['keeps its elements', 'unmounts first', 'makes a new instance']) {
    test(`a Turbo page that ${habit} has one ${type} after Back`, async ({ shop, page, site }) => {
      const head = library(site, '@hotwired/turbo/dist/turbo.es2017-umd.js');
      const next = site.publish(`<!doctype html><title>Next</title>${head}<h1>Next</h1>`);
      await shop.open({ head, body: `${FIELD}<a href="${next}">Next</a>` });
      await page.evaluate(
        ([type, habit, key]) => {
          async function mount() {
            if (!document.getElementById('field')) return;
            if (habit === 'unmounts first') elements.field?.unmount();
            if (habit === 'makes a new instance') window.cloister = Cloister(key);
            await create('field', type).mount('#field');
            // The count lives in the page, so it goes on only if Turbo restores its copy.
            document.querySelector('main').append('+');
          }
          addEventListener('turbo:load', mount);
          return mount();
        },
        [type, habit, shop.vault.publicKey],
      );
      await expectWorking(shop, type);

      for (const mounts of ['++', '+++']) {
        await page.getByRole('link').click();
        await expect(page.getByRole('heading')).toHaveText('Next');
        await page.evaluate(() => history.back());
        await expect(page.locator('main')).toHaveText(`Next${mounts}`);
        await expectWorking(shop, type);
        expect(await page.locator('iframe:not(#field *)').count()).toBeLessThanOrEqual(1);
      }
    });
  }

  test(`a ${type} whose frame is removed says so in the same task`, async ({ shop, page }) => {
    await shop.open({ body: FIELD });
    await shop.mount('field', type);
    await fill(shop, type);
    const status = await page.evaluate(() => {
      events.length = 0;
      container('field').innerHTML = '';
      const { mounted, valid, state } = elements.field;
      return { mounted, valid, state };
    });
    expect(status).toEqual(GONE);
    await expect(page.locator('#field')).toHaveClass('box');
    await expect.poll(() => shop.events('field', 'change')).toMatchObject([EMPTIED]);

    await shop.call('field', 'mount', '#field');
    await expectWorking(shop, type);
  });

  for (const which of ['the same', 'a new']) {
    test(`an emptied container takes ${which} ${type} in the same task`, async ({ shop, page }) => {
      await shop.open({ body: FIELD });
      await shop.mount('field', type);
      await fill(shop, type);
      await page.evaluate(
        ([type, isNew]) => {
          container('field').replaceChildren();
          return (isNew ? create('field', type) : elements.field).mount('#field');
        },
        [type, which === 'a new'],
      );
      await expectWorking(shop, type);
    });
  }

  test(`a ${type} that is removed while it loads fails to mount`, async ({ shop, page }) => {
    await shop.open({ body: FIELD });
    const mountSlowly = await holdFrames(shop);
    await mountSlowly('field', type);
    await page.evaluate(() => {
      failureOf(() => window.mounts.field).then((failure) => (window.failure = failure));
      container('field').innerHTML = '';
    });
    await expect.poll(() => page.evaluate(() => window.failure?.code)).toBe('MOUNT_ERROR');
    await shop.call('field', 'mount', '#field');
    await expectWorking(shop, type);
  });

  /** Fills a field, and has htmx swap its container, or what is in that, for `html`. */
  async function swapWithHtmx(shop, swap, html) {
    const { page, site } = shop;
    await shop.open({
      head: library(site, 'htmx.org/dist/htmx.js'),
      body: `${FIELD}<button hx-get="${site.publish(html)}" hx-target="#field" hx-swap="${swap}">Swap</button>`,
    });
    await shop.mount('field', type);
    await fill(shop, type);
    await page.evaluate(() => (events.length = 0));
    await page.getByRole('button').click();
    await expect(page.getByText('Swapped')).toBeVisible();
  }

  test(`an htmx swap in its container unmounts a ${type}`, async ({ shop, page }) => {
    await swapWithHtmx(shop, 'innerHTML', '<p>Swapped</p>');
    // These come first, as they must not depend on the page's asking the element.
    await expect(page.locator('#field')).toHaveClass('box');
    await shop.expectChange('field', EMPTIED);
    expect(await statusOf(page)).toEqual(GONE);

    await shop.mount('field', type);
    await expectWorking(shop, type);
  });

  test(`a ${type} whose container htmx replaces mounts elsewhere`, async ({ shop, page }) => {
    await swapWithHtmx(shop, 'outerHTML', '<p>Swapped</p><div id="new" class="box"></div>');
    expect(await statusOf(page)).toEqual(GONE);
    await shop.call('field', 'mount', '#new');
    await expectWorking(shop, type, 'new');
  });

  test(`a ${type} whose container is put back reconnects`, async ({ shop, page }) => {
    await shop.open({ body: FIELD });
    await shop.mount('field', type);
    await fill(shop, type);
    const status = await page.evaluate(() => {
      window.taken = container('field');
      window.taken.remove();
      const { mounted, valid, state } = elements.field;
      return { mounted, valid, state };
    });
    expect(status).toEqual(GONE);

    await page.evaluate(() => document.body.append(window.taken));
    await expect.poll(() => statusOf(page)).toMatchObject({ mounted: true, state: EMPTIED });
    await shop.expectChange('field', EMPTIED);
    await expectWorking(shop, type);
    expect(await shop.events('field', 'ready')).toHaveLength(1);
  });
}

for (const place of ['an open shadow root', 'a closed shadow root', 'a hidden container']) {
  test(`a frame that is removed from ${place} unmounts its element`, async ({ shop, page }) => {
    await shop.open({ body: FIELD });
    await page.evaluate(async (place) => {
      const box = (window.box = container('field'));
      const [mode] = place.match(/open|closed/) ?? [];
      if (mode) container('host').attachShadow({ mode }).append(box);
      else box.hidden = true;
      await create('field', 'text', { value: 'text' }).mount(box);
      events.length = 0;
      box.replaceChildren();
    }, place);
    await expect.poll(() => page.evaluate(() => window.box.className)).toBe('box');
    await expect.poll(() => shop.events('field', 'change')).toMatchObject([EMPTIED]);
    expect(await statusOf(page)).toEqual(GONE);

    await page.evaluate(() => elements.field.mount(window.box));
    expect(await shop.storedValueOf('field')).toBe('text');
  });
}

test('an empty field that is removed reports no change', async ({ shop, page }) => {
  await shop.open({ body: FIELD });
  await shop.mount('field', 'cardNumber');
  await page.evaluate(() => container('field').replaceChildren());
  await expect(page.locator('#field')).toHaveClass('box');
  expect(await statusOf(page)).toEqual(GONE);
  expect(await shop.events('field', 'change')).toEqual([]);
});

test("changes to a container's other content leave its field alone", async ({ shop, page }) => {
  await shop.open({ body: FIELD });
  await shop.mount('field', 'cardNumber', { value: VISA.number });
  await page.evaluate(() => container('field').prepend('Loading'));
  await page.evaluate(() => container('field').firstChild.remove());
  expect(await shop.storedValueOf('field')).toBe(VISA.number);
});
