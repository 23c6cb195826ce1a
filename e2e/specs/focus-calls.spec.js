import { expect, test } from '../support/fixtures.js';
import { holdFrames } from '../support/slow-frames.js';

test.use({ routesOpenPage: true });

const body = `<input id="address"><input id="city">
  <div id="note"></div><input id="before"><div id="field"></div><div id="other"></div>`;

/** Proves where the focus is by a key, once the fields have had their turn to take it. */
async function expectKeyIn(shop, input, value) {
  for (const id of await shop.page.evaluate(() => Object.keys(elements))) await shop.flush(id);
  await expect(input).toBeFocused();
  await shop.page.keyboard.type('4');
  await expect(input).toHaveValue(value);
}

for (const type of ['cardNumber', 'card']) {
  test(`focusing the iframe of a ${type} focuses its input`, async ({ shop, page }) => {
    await shop.open({ body });
    const input = await shop.mount('field', type);
    for (const value of ['4', '44']) {
      await page.locator('#field iframe').evaluate((iframe) => iframe.focus());
      await expectKeyIn(shop, input, value);
      await page.keyboard.press('Shift+Tab');
      await expect(page.locator('#before')).toBeFocused();
    }
    const moves = async () =>
      (await shop.events('field')).map(({ name }) => name).filter((it) => /focus|blur/.test(it));
    await expect.poll(moves).toEqual(['focus', 'blur', 'focus', 'blur']);
  });

  test(`the iframe of a ${type} is a tab stop unless disabled`, async ({ shop, page }) => {
    await shop.mount('field', type, { disabled: true });
    const iframe = page.locator('#field iframe');
    await expect(iframe).toHaveAttribute('tabindex', '-1');
    await shop.call('field', 'update', { disabled: false });
    await expect(iframe).toHaveAttribute('tabindex', '0');
    await shop.call('field', 'update', { disabled: true });
    await expect(iframe).toHaveAttribute('tabindex', '-1');
  });

  for (const start of ['body', '#address']) {
    test(`focus() on a slow ${type} leaves ${start} only at ready`, async ({ shop, page }) => {
      await shop.open({ body });
      const load = await (await holdFrames(shop))('field', type);
      await page.locator(start).focus();
      await shop.call('field', 'focus');
      expect(await page.locator(start).evaluate((it) => it === document.activeElement)).toBe(true);
      await load();
      await expectKeyIn(shop, shop.input('field'), '4');
    });
  }
}

/** What happens between `focus()` and `ready`. The user starts in `from`, and must end in `to`. */
const INTERRUPTIONS = {
  'the user types on': {
    from: 'address',
    act: ({ page }) => page.keyboard.type('12'),
    to: 'address',
    value: '124',
  },
  'the user types on in another field': {
    from: 'note',
    async act(shop) {
      await shop.page.keyboard.type('12');
      await shop.flush('note');
    },
    to: 'note',
    value: '124',
  },
  'the user clicks another input': {
    from: 'address',
    act: ({ page }) => page.locator('#city').click(),
    to: 'city',
  },
  'the user clicks another field': {
    from: 'address',
    act: (shop) => shop.input('note').click(),
    to: 'note',
  },
  'the user presses Tab': {
    from: 'address',
    act: ({ page }) => page.keyboard.press('Tab'),
    to: 'city',
  },
  'the user leaves and comes back': {
    from: 'address',
    async act({ page }) {
      await page.locator('#city').click();
      await page.locator('#address').click();
    },
    to: 'address',
  },
  'the page focuses a field that is ready': {
    from: 'address',
    act: (shop) => shop.call('note', 'focus'),
    to: 'note',
  },
  'the page calls blur()': {
    from: 'address',
    act: (shop) => shop.call('field', 'blur'),
    to: 'address',
  },
};

for (const [interruption, { from, act, to, value = '4' }] of Object.entries(INTERRUPTIONS)) {
  for (const type of ['cardNumber', 'card']) {
    test(`focus() on a slow ${type} is dropped when ${interruption}`, async ({ shop, page }) => {
      const input = (id) => (id === 'note' ? shop.input(id) : page.locator(`#${id}`));
      await shop.open({ body });
      if ([from, to].includes('note')) await shop.mount('note', 'text');
      const load = await (await holdFrames(shop))('field', type);
      await input(from).click();
      await shop.call('field', 'focus');
      await act(shop);
      await load();
      await expectKeyIn(shop, input(to), value);
      expect(await shop.events('field', 'focus')).toEqual([]);
    });
  }
}

for (const order of [
  ['field', 'other'],
  ['other', 'field'],
]) {
  test(`the last pending focus() wins when #${order[0]} loads first`, async ({ shop }) => {
    await shop.open({ body });
    const mountSlowly = await holdFrames(shop);
    const load = {
      field: await mountSlowly('field', 'card'),
      other: await mountSlowly('other', 'cvv'),
    };
    await shop.call('other', 'focus');
    await shop.call('field', 'focus');
    for (const id of order) await load[id]();
    await expectKeyIn(shop, shop.input('field'), '4');
    expect(await shop.events('other', 'focus')).toEqual([]);
  });
}

/** Calls that end with the focus in `field`, which starts in `other`, and the events of `field`. */
const MOVES = {
  'focus()': ['field.focus()', 'focus'],
  'focus() twice': ['field.focus(); field.focus()', 'focus'],
  'focus() after that of another field': ['other.focus(); field.focus()', 'focus'],
  'focus() straight after blur()': [
    'field.focus(); await focused(); field.blur(); field.focus()',
    'focus blur focus',
  ],
  'focus() as soon as blur() is done': [
    'field.focus(); await focused(); field.blur(); await field.update({}); field.focus()',
    'focus blur focus',
  ],
};

for (const [name, [calls, expected]] of Object.entries(MOVES)) {
  test(`${name} gives a field the focus for good, and loses no key`, async ({ shop, page }) => {
    for (const id of ['a', 'b']) await shop.mount(id, 'cardholderName');
    // The call and the focus reach a frame by two routes, and either may win.
    for (const [id, otherId] of Array(5).fill(['ab', 'ba']).flat()) {
      await page.evaluate(`(async (field, other) => {
        const focused = () => new Promise((resolve) => field.on('focus', resolve));
        events.length = 0;
        ${calls};
        await focused();
      })(elements.${id}, elements.${otherId})`);
      await page.keyboard.type('xy');
      await shop.flush(id);
      const names = (await shop.events(id)).map((event) => event.name);
      expect(names.filter((it) => it !== 'change').join(' ')).toBe(expected);
    }
    for (const id of ['a', 'b']) await expect(shop.input(id)).toHaveValue('xy'.repeat(5));
  });
}
