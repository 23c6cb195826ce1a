import { mountWholeCard, valuesOf } from '../support/cards.js';
import { expect, test } from '../support/fixtures.js';
import { placeCaret, withCaret } from '../support/keyboards.js';

const UNDO = 'ControlOrMeta+z';
const REDO = 'ControlOrMeta+Shift+z';

test('undo and redo bring back the text and the caret', async ({ shop, page, keyboards }) => {
  const number = await shop.mount('number', 'cardNumber');
  await number.pressSequentially('41234567');
  await placeCaret(number, 2);
  await keyboards.paste(number, '99-9');
  await placeCaret(number, 8);
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  const steps = [
    [UNDO, '4199 923|4 567'],
    [UNDO, '41|23 4567'],
    [UNDO, '|'],
    [UNDO, '|'],
    [REDO, '41|23 4567'],
    ['Control+y', '4199 923|4 567'],
    ['0', '4199 9230| 4567'],
    [REDO, '4199 9230| 4567'],
  ];
  for (const [keys, shown] of steps) {
    await page.keyboard.press(keys);
    expect(await withCaret(number), keys).toBe(shown);
  }
  await shop.expectChange('number', { bin: '419992' });
});

test("the browser's own undo command does the same", async ({ shop, keyboards }) => {
  const name = await shop.mount('name', 'cardholderName');
  await name.pressSequentially('Zoë');
  await name.fill('Other');
  await keyboards.pressUnnamed({ commands: ['undo'] });
  await expect(name).toHaveValue('Zoë');
});

test('a paste over a whole card is undone in one step', async ({ shop, page, keyboards }) => {
  const inputs = await mountWholeCard(shop, { value: { cardNumber: '5555', cvc: '9' } });
  await keyboards.pasteOver(inputs[0], '4242424242424242 12/30 123');
  await expect(inputs[2]).toHaveValue('123');
  await page.keyboard.press(UNDO);
  expect(await valuesOf(inputs)).toEqual(['5555', '', '9']);
  await expect(inputs[0]).toBeFocused();
  await page.keyboard.press(REDO);
  await shop.expectChange('card', { isComplete: true });
});

test('nothing is undone after the page replaced the text, or locked it', async ({ shop, page }) => {
  const note = await shop.mount('note', 'text');
  const cases = [
    [() => elements.note.clear(), ''],
    [() => elements.note.update({ transform: /x/ }), ''],
    [() => elements.note.update({ value: 'set' }), 'set'],
    [() => elements.note.update({ readOnly: true }), 'second'],
  ];
  for (const [act, shown] of cases) {
    for (const text of ['first', 'second']) await note.fill(text);
    await page.evaluate(act);
    await shop.flush('note');
    await note.press(UNDO);
    expect(await note.inputValue()).toBe(shown);
  }
});
