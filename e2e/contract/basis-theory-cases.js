/** What code written for Basis Theory passes. Each `run` is sent to the page as text. */
export const BASIS_THEORY_CASES = [
  {
    name: 'a value may be { month, year }, or a card with numbers in it',
    async run({ cloister, mount, reveal, failureOf }) {
      const expiry = await mount('expiry', { value: { month: 3, year: 2050 } });
      const value = {
        number: 4242424242424242,
        expiration_month: 1,
        expiration_year: 49,
        cvc: 123,
      };
      const card = await mount('card', { value });
      const stored = async (type, data) => reveal(await cloister.tokens.create({ type, data }));
      const seen = [await stored('token', expiry), await stored('card', card)];
      await expiry.update({ value: { month: '11', year: '48' } });
      const tooLong = await failureOf(() => card.update({ value: { number: 2 ** 62 } }));
      return [...seen, await stored('token', expiry), tooLong.code];
    },
    expected: [
      '03/50',
      { number: '4242424242424242', expiration_month: 1, expiration_year: 2049, cvc: '123' },
      '11/48',
      'INVALID_CONFIGURATION',
    ],
  },
  {
    name: 'an expiry with no month is empty',
    async run({ mount }) {
      const elements = [
        await mount('expiry', { value: { month: '', year: '' } }),
        await mount('expiry', { value: { month: null, year: 2050 } }),
        await mount('card', { value: { expiration_month: '', expiration_year: 2050 } }),
        await mount('expiry', { value: { month: 3, year: 2050 } }),
      ];
      await elements[3].update({ value: { month: undefined, year: undefined } });
      return elements.map(({ empty }) => empty);
    },
    expected: [true, true, true, true],
  },
  {
    name: "a card's parts take the focus",
    async run({ mount, press }) {
      const card = await mount('card', { autoAdvance: false });
      const wrong = [];
      for (const [part, keys] of [
        ['cvc', '123'],
        ['expiryDate', '1249'],
        ['number', '4242424242424242'],
      ]) {
        card[part].focus();
        await card.update({});
        await press(keys);
        wrong.push((await card.validate()).errors?.map(({ field }) => field) ?? []);
      }
      return wrong;
    },
    expected: [['cardNumber', 'expirationDate'], ['cardNumber'], []],
  },
  {
    name: 'a token intent can be read again',
    async run({ cloister, mount, failureOf }) {
      const number = await mount('cardNumber', { value: '4242424242424242' });
      const intent = await cloister.tokenIntents.create({ type: 'card', data: { number } });
      const read = await cloister.tokenIntents.get(intent.id);
      const codeOf = async (id) => (await failureOf(() => cloister.tokenIntents.get(id))).code;
      return [
        JSON.stringify(read) === JSON.stringify(intent),
        read.card.last4,
        await codeOf('none'),
        await codeOf(),
      ];
    },
    expected: [true, '4242', 'API_ERROR', 'INVALID_CONFIGURATION'],
  },
];
