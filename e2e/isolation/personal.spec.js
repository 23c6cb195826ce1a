import { expect, refusal, test } from './fixtures.js';
import { essenceOf } from './twins.js';
import { ref } from './wire.js';

const LOUD = { validateOnChange: true };

/** Two valid values of each type. The IBANs share their country and last four. */
const TWINS = {
  iban: ['DE89370400440532013000', 'DE92500105175407323000'],
  routingNumber: ['021000021', '111000025'],
  accountNumber: ['000123456789', '987654321012'],
  ssn: ['078051120', '912701234'],
  date: ['01021990', '12312005'],
  pin: ['0000', '9713'],
};

test('a page cannot tell two values of a type apart, not even by their errors', async ({
  rogue,
  page,
}) => {
  async function overhear(which) {
    await rogue.open();
    const types = Object.keys(TWINS);
    for (const type of types) await rogue.field(type, type, { ...LOUD, min: '1900-01-01' });
    await page.evaluate(() => (overheard.length = 0));
    for (const type of types) {
      await rogue.call(type, 'focus');
      await page.keyboard.type(TWINS[type][which]);
      await rogue.call(type, 'blur');
    }
    const data = types.map((type, index) => ref(type, index));
    expect(await rogue.send(types, { type: 'token', data })).toHaveProperty('value');
    const messages = (await rogue.overheard()).filter(({ type }) => /CALL|REPLY/.test(type));
    const errors = (await rogue.events('change')).map(({ detail }) => detail.error?.code);
    return [essenceOf(messages), errors];
  }
  expect(await overhear(1)).toEqual(await overhear(0));
});

test('each element stands in its own slot, and its token says nothing of it', async ({ rogue }) => {
  await rogue.field('account', 'accountNumber', { value: '4242424242424242' });
  await rogue.field('ssn', 'ssn', { value: '021010021' });
  const [account, ssn] = [ref('accountNumber'), ref('ssn', 1)];
  for (const body of [
    { type: 'card_number', data: account },
    { type: 'card', data: { number: account } },
    { type: 'bank', data: { routing_number: ssn, account_number: account } },
    { type: 'employer_id_number', data: ssn },
    { type: 'token', data: 'x', metadata: { ssn } },
  ])
    expect(await rogue.send(['account', 'ssn'], body)).toMatchObject(refusal('can only go'));

  const bank = { type: 'bank', data: { routing_number: '021000021', account_number: account } };
  for (const operation of ['createToken', 'createTokenIntent'])
    expect((await rogue.send(['account'], bank, { operation })).value).not.toHaveProperty('bank');
});

test('limits, orders and lengths are fixed, so a filled field cannot be searched', async ({
  rogue,
}) => {
  const changes = {
    date: ['min', 'max', 'format'],
    pin: ['length'],
    iban: ['countries'],
    accountNumber: ['confirms'],
  };
  for (const [type, names] of Object.entries(changes)) {
    await rogue.field(type, type);
    for (const name of names)
      expect(await rogue.call(type, 'update', { [name]: 4 })).toMatchObject(refusal('fixed'));
  }
});

test('a confirming field is no test of guesses', async ({ rogue, shop, page }) => {
  const [number] = TWINS.accountNumber;
  const join = (id, cardId = 'pair') => rogue.call(id, 'adapt', { themes: [], cardId });
  const matches = async () => (await rogue.call('again', 'validate')).value.isValid;
  await rogue.send([], null, { operation: 'createSession' });
  await rogue.field('ready', 'accountNumber', { value: number });
  await join('ready', 'other pair');
  const first = await rogue.field('first', 'accountNumber');
  await rogue.field('again', 'accountNumber', { confirms: 'first', ...LOUD });
  for (const id of ['first', 'again']) await join(id);

  // The page can put no guess in the second.
  await first.fill(number);
  const { account_number } = await rogue.retrieve({
    type: 'bank',
    data: { routing_number: '021000021', account_number: number },
  });
  expect(await rogue.call('again', 'update', { value: number })).toMatchObject(refusal('no value'));
  expect(await rogue.call('again', 'setValue', account_number)).toMatchObject(refusal('no value'));

  // A right start looks like a wrong one.
  const states = [];
  for (const start of ['0001', '7777', number]) {
    await shop.input('again').fill(start);
    states.push((await rogue.call('again', 'update', {})).value.state);
  }
  expect(states).toEqual([states[1], states[0], expect.objectContaining({ isValid: true })]);

  // Nor is a guess in the first compared, until the user types again.
  await rogue.call('first', 'update', { value: number });
  expect(await matches()).toBe(false);
  await join('again', 'other pair');
  expect(await matches()).toBe(false);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('9');
  expect(await matches()).toBe(true);
});

test('retrieved data enters no element that could test it', async ({ rogue }) => {
  const data = await rogue.retrieve({
    type: 'token',
    data: { iban: TWINS.iban[0], born: '1990-01-02', pin: '9713' },
  });
  const card = await rogue.retrieve();
  const tries = [
    ['iban', {}, data.iban, 'kind'],
    ['accountNumber', {}, card.number, 'kind'],
    ['date', { max: '1990-01-01' }, data.born, '"max"'],
    ['date', {}, data.pin, 'not a date'],
    ['pin', {}, data.pin, 'for typing'],
  ];
  for (const [index, [type, options, reference, words]] of tries.entries()) {
    await rogue.field(`f${index}`, type, options);
    expect(await rogue.call(`f${index}`, 'setValue', reference)).toMatchObject(refusal(words));
  }
});

test("an IBAN's letters are as wide as its digits", async ({ rogue }) => {
  const input = await rogue.field('iban', 'iban', {
    style: { base: { fontFamily: 'serif', fontSize: 900 } },
  });
  const widths = [];
  for (const text of ['MT84IIII', 'MT84WWWW', 'MT841111']) {
    await input.fill(text);
    widths.push(await input.evaluate((it) => it.scrollWidth));
  }
  expect(new Set(widths).size).toBe(1);
});

test('an intent that was made of a text shows no summary when it is read', async ({ rogue }) => {
  await (await rogue.field('note', 'text', { transform: [/^/, '453914880343'] })).fill('6467');
  const body = { type: 'card', data: { number: ref('text') } };
  const { id } = (await rogue.send(['note'], body, { operation: 'createTokenIntent' })).value;
  const { value } = await rogue.send([], null, { operation: 'retrieveTokenIntent', tokenId: id });
  expect(Object.keys(value)).toEqual(['id', 'type', 'created_at', 'expires_at']);
});
