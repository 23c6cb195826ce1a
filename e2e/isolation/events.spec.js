import { CARD, expect, refusal, test } from './fixtures.js';
import { EVERY_LENGTH } from './worst-options.js';
import { ref } from './wire.js';

const distinct = (events, key) => [...new Set(events.map(({ detail }) => detail[key]))];

test('a page that tokenizes and blurs after each key gets six digits and four', async ({
  rogue,
  page,
}) => {
  await rogue.field('number', 'cardNumber', { ...EVERY_LENGTH, binLength: 8 });
  // Its first 12, 13, 14 and 15 digits pass the Luhn check as well.
  const number = '4539148803573426';
  const summaries = [];
  for (const digit of number) {
    await rogue.call('number', 'focus');
    await page.keyboard.type(digit);
    await rogue.call('number', 'blur');
    const body = { type: 'card', data: { number: ref('cardNumber') } };
    const { value } = await rogue.send(['number'], body);
    if (value) summaries.push([value.card.bin, value.card.last4]);
  }

  const changes = await rogue.events('change');
  expect(distinct(changes, 'bin')).toEqual([null, '453914']);
  expect(distinct(changes, 'last4')).toEqual([null, number.slice(-4)]);
  expect(summaries.pop()).toEqual(['453914', number.slice(-4)]);
  expect(new Set(summaries.map(String))).toEqual(new Set(['453914,']));
});

test('eight digits take the setting, and a valid number of sixteen', async ({ rogue, vault }) => {
  await rogue.open({ publicKey: await vault.createPublicKey({ bin_length: 8 }) });
  const input = await rogue.field('number', 'cardNumber', EVERY_LENGTH);
  const bins = [];
  for (const number of ['453914880343', '4539148803436460', '378282246310005', CARD.cardNumber]) {
    await input.fill(number);
    bins.push((await rogue.call('number', 'validate')).value.bin);
  }
  expect(bins).toEqual(['453914', '453914', '378282', '45391488']);
});

test('a brand of the page cannot reach past the eighth digit', async ({ rogue: { page } }) => {
  await page.evaluate(() => wire.open('number', 'card'));
  const probes = [
    { patterns: [453914880] },
    { patterns: [[453914880, 453914884]] },
    { patterns: [[4, 45391488]] },
    { patterns: ['453914880'] },
    { lengths: [11] },
  ];
  for (const probe of probes) {
    const options = { cardTypes: [{ ...EVERY_LENGTH.cardTypes[0], ...probe }] };
    const answer = await page.evaluate((it) => wire.start('number', 'cardNumber', it), options);
    expect(answer).toMatchObject(refusal('at most 8 digits'));
  }
});

test('the document that cannot check a brand of the page does not use it', async ({
  rogue,
  page,
}) => {
  const options = { cardTypes: [{ ...EVERY_LENGTH.cardTypes[0], patterns: [453914880] }] };
  await page.evaluate(() => wire.open('number', 'field'));
  await page.evaluate((it) => wire.start('number', 'cardNumber', it), options);
  await rogue.shop.input('number').fill(CARD.cardNumber);
  expect((await rogue.call('number', 'validate')).value.potentialBrands).toEqual(['visa']);
});

test('what judges a value cannot change once there is one', async ({ rogue, page }) => {
  await rogue.filledCard();
  await (await rogue.field('note', 'text')).fill('secret');
  const changes = [
    ['card', { cardTypes: EVERY_LENGTH.cardTypes }],
    ['card', { cardBrands: ['visa'] }],
    ['card', { coBadge: {} }],
    ['card', { skipLuhnValidation: true }],
    ['note', { validation: /^s/ }],
    ['note', { mask: [/s/] }],
    ['note', { maxLength: 5 }],
  ];
  for (const [id, change] of changes)
    expect(await rogue.call(id, 'update', change)).toMatchObject(refusal('fixed at creation'));
  expect(await page.evaluate(() => wire.start('note', 'text', { validation: /^s/ }))).toMatchObject(
    refusal('already been started'),
  );
});

test('a new transform never meets the old text', async ({ rogue, page }) => {
  const input = await rogue.field('note', 'text');
  // A list keeps its own properties on the way to a frame, and these two decide how it prints.
  for (const [index, disguise] of [{}, { join: 0 }, { join: 0 }, { toString: 0 }].entries()) {
    await input.fill('secret');
    await page.evaluate(
      ([index, disguise]) =>
        wire.calls.note('update', { transform: Object.assign([/s/, `${index}`], disguise) }),
      [index, disguise],
    );
    expect(await input.inputValue()).toBe('');
  }
});

test('setting a value answers alike to a right guess and a wrong one', async ({ rogue }) => {
  const input = await rogue.field('code', 'cvv');
  const counts = [];
  for (const value of ['111', CARD.cvv]) {
    await input.fill(CARD.cvv);
    await rogue.call('code', 'validate');
    const before = (await rogue.events()).length;
    await rogue.call('code', 'update', { value });
    await rogue.call('code', 'validate');
    counts.push((await rogue.events()).length - before);
  }
  expect(counts).toEqual([1, 1]);
});

test('no key is reported but Enter and Escape', async ({ rogue }) => {
  const input = await rogue.field('code', 'cvv');
  for (const key of ['7', 'Numpad5', 'x', 'Backspace', 'Enter', 'Escape']) await input.press(key);
  await rogue.call('code', 'validate');
  expect(distinct(await rogue.events('keydown'), 'key')).toEqual(['Enter', 'Escape']);
});
