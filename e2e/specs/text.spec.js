import { expect, test } from '../support/fixtures.js';
import { placeCaret, withCaret } from '../support/keyboards.js';

const digits = (count) => Array(count).fill(/\d/);
const PHONE = ['(', ...digits(3), ')', ...digits(3), '-', ...digits(4)];

test('a mask formats the text, and blocks tokenizing until it is full', async ({
  shop,
  keyboards,
}) => {
  const phone = await shop.mount('phone', 'text', { mask: PHONE });
  await phone.pressSequentially('12x345');
  await expect(phone).toHaveValue('(123)45');
  await expect(shop.storedValueOf('phone')).rejects.toThrow(/not valid/);
  await shop.expectChange('phone', { error: { code: 'INCOMPLETE' } });

  await phone.pressSequentially('678901');
  expect(await shop.storedValueOf('phone')).toBe('(123)456-7890');

  await placeCaret(phone, 5);
  await phone.press('Backspace');
  expect(await withCaret(phone)).toBe('(12|4)567-890');
  await keyboards.pasteOver(phone, '９８７ 654.3210');
  await expect(phone).toHaveValue('(987)654-3210');
});

test('validation tests what is shown, and transform changes only what is stored', async ({
  shop,
}) => {
  const options = { mask: PHONE, validation: /^\(123\)/, transform: /[()-]/ };
  const phone = await shop.mount('phone', 'text', options);
  await phone.fill('9994567890');
  expect((await shop.call('phone', 'validate')).error.code).toBe('PATTERN_MISMATCH');

  const transforms = [
    [/[()-]/, '1234567890'],
    [[/\p{P}/], '1234567890'],
    [[/\((\d+)\)/, '+1 $1 '], '+1 123 456-7890'],
    [undefined, '(123)456-7890'],
  ];
  for (const [index, [transform, stored]] of transforms.entries()) {
    await shop.call('phone', 'update', { transform });
    if (index > 0) await expect(phone).toHaveValue('');
    await phone.fill('1234567890');
    expect(await shop.storedValueOf('phone')).toBe(stored);
    await expect(phone).toHaveValue('(123)456-7890');
  }
});

test('an unfit pattern rejects mount or update, and ordinary ones pass', async ({ shop, page }) => {
  const refusal = (option) => ({
    code: 'INVALID_CONFIGURATION',
    message: expect.stringContaining(`"${option}"`),
  });
  await shop.open();
  const mount = (options) =>
    page.evaluate(
      (options) => failureOf(() => create('bad', 'text', options).mount(container('bad'))),
      options,
    );
  expect(await mount({ validation: /(a+)+$/ })).toMatchObject(refusal('validation'));
  expect(await mount({ mask: PHONE, password: true })).toMatchObject(refusal('password'));
  await expect(page.locator('iframe')).toHaveCount(0);

  const ordinary = [
    [/^[^\s@]+@[^\s@]+\.[^\s@]+$/, 'a@example.com'],
    [/^\+?\d{1,3}([ -]?\d{2,4}){2,4}$/, '+44 20 7946 0000'],
    [/^[A-Z]{2}\d{2}( ?[A-Z\d]{4}){2,7}( ?[A-Z\d]{1,3})?$/, 'GB82 WEST 1234 5698 7654 32'],
  ];
  for (const [index, [validation, value]] of ordinary.entries()) {
    await shop.mount(`text${index}`, 'text', { validation, value });
    expect(await shop.storedValueOf(`text${index}`)).toBe(value);
  }

  for (const transform of [/(a+)+$/, /a{/])
    expect(await shop.fail('text0', 'update', { transform })).toMatchObject(refusal('transform'));
  await expect(shop.input('text0')).toHaveValue('a@example.com');
});

test('card fields do not download the pattern check', async ({ vault }) => {
  const download = async (name) =>
    (await fetch(`${vault.url}/v1/frames/${name}?key=${vault.publicKey}`)).text();
  expect(await download('text')).toContain('backtrack');
  expect(await download('field')).not.toContain('backtrack');
});
