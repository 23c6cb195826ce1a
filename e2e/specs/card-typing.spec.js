import { mountWholeCard, TYPED_CARDS, typeWithPauses, valuesOf } from '../support/cards.js';
import { expect, test } from '../support/fixtures.js';
import { placeCaret } from '../support/keyboards.js';
import { VISA, VISA_DATA } from '../support/shop.js';

const VISA_SHOWN = ['4242 4242 4242 4242', '12/30', '123'];
const VISA_VALUE = { cardNumber: VISA.number, expiryDate: '12/30', cvc: '123' };

async function storedCard({ page, vault }) {
  const request = () => cloister.tokens.create({ type: 'card', data: elements.card });
  return vault.reveal((await page.evaluate(request)).id);
}

const KEYBOARDS = {
  keys: ({ page }, key) => page.keyboard.press(key),
  async compositions({ page, keyboards }, key) {
    if (key === 'Tab') return page.keyboard.press(key);
    await keyboards.compose(key);
    await keyboards.commit(key);
  },
};

for (const [name, press] of Object.entries(KEYBOARDS)) {
  test(`a card typed with ${name} is stored as meant`, async ({ shop, page, keyboards }) => {
    test.slow();
    const inputs = await mountWholeCard(shop);
    for (const [keys, ...shown] of TYPED_CARDS) {
      await shop.call('card', 'clear');
      await expect(inputs[0]).toHaveValue('');
      await inputs[0].click();
      await typeWithPauses(keys, (key) => press({ page, keyboards }, key));
      expect(await valuesOf(inputs), JSON.stringify(keys)).toEqual(shown);
      await expect(inputs[2]).toBeFocused();
      const stored = { number: shown[0].replaceAll(' ', ''), cvc: shown[2] };
      expect(await storedCard(shop)).toMatchObject(stored);
    }
    expect(await shop.events('card', 'focus')).toHaveLength(1);
    expect(await shop.events('card', 'blur')).toEqual([]);
  });
}

test('a digit that was taken back leaves no trace', async ({ shop, page }) => {
  const inputs = await mountWholeCard(shop);
  await inputs[0].click();
  const press = (key) => page.keyboard.press(key === '<' ? 'Backspace' : key);
  await typeWithPauses('675964982648,085<441230987', press);
  expect(await valuesOf(inputs)).toEqual(['6759 6498 2648 0844', '12/30', '987']);
});

test('a click into the expiry ends the number', async ({ shop, page }) => {
  const inputs = await mountWholeCard(shop);
  for (const [index, keys] of ['675964982648,', '0844', '987'].entries()) {
    await inputs[index].click();
    await typeWithPauses(keys, (key) => page.keyboard.press(key));
  }
  expect(await valuesOf(inputs)).toEqual(['6759 6498 2648', '08/44', '987']);
});

test('a slip in the code is mended in the code', async ({ shop, page }) => {
  const inputs = await mountWholeCard(shop);
  await inputs[0].click();
  const press = (key) => page.keyboard.press(key === '<' ? 'Backspace' : key);
  await typeWithPauses('4012888888881881,05297377<<<<737', press);
  expect(await valuesOf(inputs)).toEqual(['4012 8888 8888 1881', '05/29', '737']);
});

test('a digit too many is kept, and flagged', async ({ shop }) => {
  const [number, , cvc] = await mountWholeCard(shop);
  await number.pressSequentially(`${VISA.number}12301234`);
  await expect(cvc).toHaveValue('1234');
  await shop.expectChange('card', { isValid: false, error: { code: 'INVALID_CVV' } });
});

test('a number with a typo is marked once the typing has left it', async ({ shop }) => {
  const [number] = await mountWholeCard(shop);
  for (const rest of [' 0120 123', '1230123']) {
    await shop.call('card', 'clear');
    await expect(number).toHaveValue('');
    await number.pressSequentially(`4242424242424241${rest}`);
    await expect(number).toHaveAttribute('aria-invalid', 'true');
  }
});

test('typing over a filled card never mixes the two', async ({ shop, page }) => {
  const inputs = await mountWholeCard(shop, { value: VISA_VALUE });
  const cases = [
    ['4242424242424242006', ['4242 4242 4242 4242 006', '12/30', '123']],
    ['55555555555544440131', ['5555 5555 5555 4444', '01/31', '']],
  ];
  for (const [keys, shown] of cases) {
    await inputs[0].selectText();
    await page.keyboard.type(keys);
    expect(await valuesOf(inputs)).toEqual(shown);
  }
  await placeCaret(inputs[0], 19);
  await page.keyboard.type('7');
  expect(await valuesOf(inputs)).toEqual(cases[1][1]);
});

test('only the first Tab after a move stays, and the last leaves', async ({ shop, page }) => {
  await shop.open({ body: '<div id=card></div><button>Pay</button>' });
  const [number, expiry, cvc] = await mountWholeCard(shop);
  await number.pressSequentially(VISA.number);
  for (const input of [expiry, cvc]) {
    await page.keyboard.press('Tab');
    await expect(input).toBeFocused();
  }
  await expiry.pressSequentially('1230123');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button')).toBeFocused();
});

test('without autoAdvance, only the user moves the focus', async ({ shop, page }) => {
  const inputs = await mountWholeCard(shop, { autoAdvance: false });
  await inputs[0].click();
  for (const [index, keys] of ['5555555555554444,', '1230', '123'].entries()) {
    await typeWithPauses(keys, (key) => page.keyboard.press(key));
    await expect(inputs[index]).toBeFocused();
    await page.keyboard.press('Tab');
  }
  expect(await valuesOf(inputs)).toEqual(['5555 5555 5555 4444', '12/30', '123']);
});

test('a pasted card is spread over the inputs', async ({ shop, page, keyboards }) => {
  const inputs = await mountWholeCard(shop);
  const pastes = [
    '4242 4242 4242 4242 12/30 123',
    `${VISA.number}|12|2030|123`,
    `${VISA.number}\n12/30\n123\n`,
    `${VISA.number}1230123`,
  ];
  for (const paste of pastes) {
    await shop.call('card', 'update', { value: { cardNumber: paste.slice(0, 4), cvc: paste } });
    await keyboards.pasteOver(inputs[0], paste);
    await expect.poll(() => valuesOf(inputs), paste).toEqual(VISA_SHOWN);
  }

  await shop.call('card', 'clear');
  await expect(inputs[0]).toHaveValue('');
  await keyboards.paste(inputs[0], '4242424242424242121');
  await page.keyboard.press('Tab');
  await expect(inputs[1]).toBeFocused();
  await keyboards.paste(inputs[1], '12/30 123');
  await expect.poll(() => valuesOf(inputs)).toEqual(['4242 4242 4242 4242 121', '12/30', '123']);
});

test('a card with no code is stored without one', async ({ shop }) => {
  const data = { ...VISA_DATA, number: '6703444444444449', cvc: undefined };
  const [number, , cvc] = await mountWholeCard(shop);
  await number.pressSequentially(`${data.number}1230`);
  await shop.expectChange('card', { isValid: false });

  await shop.call('card', 'update', { securityCode: 'optional' });
  await shop.expectChange('card', { isComplete: true });
  await expect(cvc).toHaveAttribute('aria-required', 'false');
  expect(await storedCard(shop)).toEqual(data);
  await cvc.fill('12');
  await shop.expectChange('card', { isValid: false });

  await shop.call('card', 'update', { securityCode: 'hidden' });
  await expect(cvc).toBeHidden();
  await shop.expectChange('card', { isComplete: true, last4: '4449' });
  expect(await storedCard(shop)).toEqual(data);
});
