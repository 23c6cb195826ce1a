import { CARD, CARD_DATA, expect, refusal, SECRETS, test } from './fixtures.js';
import { ref } from './wire.js';

test('neither the data nor the key of a session reaches the page', async ({ rogue, page }) => {
  const opened = page.waitForResponse('**/sessions');
  const data = await rogue.retrieve();
  const input = await rogue.field('display', 'cardDisplay', { number: { display: 'visible' } });
  await rogue.call('display', 'setValue', data);
  await expect(input).toHaveValue('4539 1488 0343 6467');
  await rogue.call('display', 'update', { cvc: { display: 'visible' } });
  await rogue.call('display', 'validate');

  const seen = JSON.stringify(await rogue.overheard());
  expect(seen).not.toMatch(SECRETS);
  expect(seen).not.toContain((await (await opened).json()).session_key);
});

test('a revealed value enters only an element of its own kind', async ({ rogue }) => {
  const data = await rogue.retrieve({ type: 'card', data: { ...CARD_DATA, cardholder_name: 'A' } });
  const { number, cvc, expiration_month: month, expiration_year: year } = data;
  const strangers = {
    cardNumber: [cvc, year, data],
    expiry: [
      { month: cvc, year },
      { month, year: cvc },
    ],
    cvv: [number, month],
    cardholderName: [number, cvc],
    text: [number, cvc, year, data],
    card: [{ number: cvc }, { number, expiration_month: month, expiration_year: cvc }],
    cardDisplay: [{ number: cvc }, { number, cvc: number }],
  };
  await Promise.all(Object.keys(strangers).map((type) => rogue.field(type, type)));
  for (const [type, references] of Object.entries(strangers)) {
    for (const reference of references)
      expect(await rogue.call(type, 'setValue', reference), type).toMatchObject(refusal('kind'));
    await expect(rogue.shop.input(type)).toHaveValue('');
  }
  await rogue.call('cvv', 'setValue', cvc);
  await expect(rogue.shop.input('cvv')).toHaveValue(CARD.cvv);
});

test('a frame cannot claim a kind that it does not run', async ({ rogue, page }) => {
  const { cvc } = await rogue.retrieve();
  for (const [name, type] of [
    ['text', 'copyButton'],
    ['display', 'cvv'],
  ]) {
    await page.evaluate((name) => wire.open(name, name), name);
    const started = await page.evaluate((args) => wire.start(...args), [name, type]);
    expect(started, name).toHaveProperty('failure');
    expect(await rogue.call(name, 'setValue', cvc)).toMatchObject(refusal('not been started'));
  }

  await page.evaluate(() => wire.start('text', 'text'));
  await page.evaluate(() => wire.start('text', 'copyButton'));
  expect(await rogue.call('text', 'setValue', cvc)).toMatchObject(refusal('kind'));
});

test('an element that could test a revealed text never holds it', async ({ rogue }) => {
  const text = await rogue.retrieve({ type: 'token', data: 'secret' });
  const probes = { mask: [/s/], validation: /^s/, transform: /^s/, maxLength: 5 };
  for (const [name, probe] of Object.entries(probes)) {
    const input = await rogue.field(name, 'text', { [name]: probe });
    expect(await rogue.call(name, 'setValue', text)).toMatchObject(refusal(`"${name}"`));
    await expect(input).toHaveValue('');
  }

  const input = await rogue.field('plain', 'text');
  await rogue.call('plain', 'setValue', text);
  await expect(input).toHaveValue('secret');
  await rogue.call('plain', 'update', { transform: /^s/ });
  await expect(input).toHaveValue('');
});

test('a reference cannot be sent to the vault', async ({ rogue }) => {
  const { cvc } = await rogue.retrieve();
  const body = { type: 'token', data: 'x', metadata: { cvc } };
  expect(await rogue.send([], body)).toMatchObject(refusal('cannot be sent'));
});

test('a copy of an element goes into a copy button, and no further', async ({ rogue }) => {
  await rogue.filledCard();
  const { value: copy } = await rogue.send(['card'], ref('cvv'), { operation: 'offerCopy' });
  for (const type of ['cardNumber', 'cvv', 'text', 'cardDisplay']) {
    await rogue.field(type, type);
    expect(await rogue.call(type, 'setValue', copy), type).toMatchObject(refusal('kind is copy'));
  }

  const button = await rogue.field('button', 'copyButton');
  const before = await rogue.call('button', 'validate');
  expect(await rogue.call('button', 'setValue', copy)).toEqual({});
  expect(await rogue.call('button', 'validate')).toEqual(before);
  await expect(button).toHaveText('Copy');
  for (const input of ['cardholderName', 'text', 'cvv']) {
    const answer = await rogue.send(['button'], { type: 'card', data: { cvc: ref(input) } });
    expect(answer).toMatchObject(refusal(`has no ${input}`));
  }
  expect(JSON.stringify(await rogue.overheard())).not.toMatch(SECRETS);
});

test('only a press of the button writes to the clipboard', async ({ rogue }) => {
  const { cvc } = await rogue.retrieve();
  const button = await rogue.field('button', 'copyButton');
  await button.evaluate(() => {
    window.written = [];
    navigator.clipboard.writeText = async (text) => window.written.push(text);
  });
  const written = () => button.evaluate(() => window.written);
  for (const [method, argument] of [['setValue', cvc], ['focus'], ['validate'], ['click']])
    await rogue.call('button', method, argument);
  expect(await written()).toEqual([]);
  await button.click();
  expect(await written()).toEqual([CARD.cvv]);
});
