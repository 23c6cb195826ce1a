/** Bank and identity data. Like the other cases, each `run` is sent to the page as text. */
export const PERSONAL_CASES = [
  {
    name: 'an IBAN reports its country and last four, and is stored with no spaces',
    async run({ cloister, mount, type, press, reveal }) {
      const iban = await mount('iban', { countries: ['de', 'GB'] });
      await type(iban, 'de89370400440532013');
      const unfinished = iban.state;
      await press('000');
      const token = await cloister.tokens.create({ type: 'iban', data: iban });
      return [unfinished, iban.state, token.containers, await reveal(token)];
    },
    expected: [
      {
        isValid: false,
        isEmpty: false,
        isComplete: false,
        error: null,
        country: 'DE',
        last4: null,
      },
      {
        isValid: true,
        isEmpty: false,
        isComplete: true,
        error: null,
        country: 'DE',
        last4: '3000',
      },
      ['/bank/high/'],
      'DE89370400440532013000',
    ],
  },
  {
    name: 'each type is stored in its own token, with its leading zeros',
    options: { language: 'en-GB' },
    async run({ cloister, mount, type, reveal }) {
      const keys = {
        routingNumber: '021000021',
        accountNumber: '000123',
        ssn: '078051120',
        date: '3/4/1990',
        pin: '0012',
      };
      const typed = {};
      for (const [kind, text] of Object.entries(keys))
        await type((typed[kind] = await mount(kind)), text);
      const tokens = await cloister.tokenize([
        {
          type: 'bank',
          data: { routing_number: typed.routingNumber, account_number: typed.accountNumber },
        },
        { type: 'us_bank_routing_number', data: typed.routingNumber },
        { type: 'us_bank_account_number', data: typed.accountNumber },
        { type: 'social_security_number', data: typed.ssn },
        { type: 'token', data: { born: typed.date, pin: typed.pin } },
      ]);
      return Promise.all(tokens.map((token) => reveal(token)));
    },
    expected: [
      { routing_number: '021000021', account_number: '000123' },
      '021000021',
      '000123',
      '078-05-1120',
      { born: '1990-04-03', pin: '0012' },
    ],
  },
  {
    name: 'an account number is tokenized only while the field that confirms it matches',
    async run({ cloister, mount, type, press, reveal, failureOf }) {
      // The one that confirms comes first, as it may in React.
      const again = await mount('accountNumber', { confirms: 'account' });
      const account = await mount('accountNumber', { targetId: 'account' });
      const save = () => cloister.tokens.create({ type: 'us_bank_account_number', data: account });
      const errors = async () => (await failureOf(save)).validationErrors.data;

      await type(account, '0012345');
      const seen = [await errors()];
      await type(again, '001234');
      seen.push(await errors(), again.state.error.code, account.valid);
      await press('5');
      seen.push(await reveal(await save()), again.state.error);
      await type(account, '6');
      seen.push(await errors());
      again.unmount();
      return [...seen, await reveal(await save())];
    },
    expected: [
      ['Enter the account number again.'],
      ['The account numbers do not match.'],
      'MISMATCH',
      true,
      '0012345',
      null,
      ['The account numbers do not match.'],
      '00123456',
    ],
  },
  {
    name: "a date's errors are in the language, and name its limits as they are typed",
    options: { language: 'de' },
    async run({ mount }) {
      const limits = { min: '1900-01-02', max: '2010-12-31' };
      const messages = [];
      for (const value of ['', '1900-01-01', '1.1.2011', '29.02.1999'])
        messages.push((await (await mount('date', { ...limits, value })).validate()).error.message);
      return messages;
    },
    expected: [
      'Geben Sie das Datum ein.',
      'Das Datum darf nicht vor dem 02.01.1900 liegen.',
      'Das Datum darf nicht nach dem 31.12.2010 liegen.',
      'Das Datum ist ungültig.',
    ],
  },
  {
    name: 'a wrong option or place is refused by name',
    async run({ cloister, mount, failureOf }) {
      const pin = await mount('pin', { value: '1234' });
      const calls = [
        () => mount('pin', { length: 3 }),
        () => mount('iban', { countries: ['US'] }),
        () => mount('date', { format: 'DD/MM/YY' }),
        () => mount('date', { max: new Date(0) }),
        () => mount('accountNumber', { confirms: 'other', value: '123' }),
        () => pin.update({ length: 6 }),
        () => cloister.tokens.create({ type: 'social_security_number', data: pin }),
      ];
      const seen = [];
      for (const call of calls) {
        const { code, message } = await failureOf(call);
        seen.push(code === 'INVALID_CONFIGURATION' && /".*?"/.exec(message)[0]);
      }
      return seen;
    },
    expected: ['"length"', '"US"', '"format"', '"max"', '"confirms"', '"length"', '"token"'],
  },
  {
    name: 'stored bank and identity data fills its own elements, and a text element',
    async run({ cloister, mount, retrieve, reveal }) {
      const bank = { routing_number: '021000021', account_number: '000123' };
      const { data } = await retrieve({ type: 'bank', data: bank });
      const dataOf = async (type, value) => (await retrieve({ type, data: value })).data;
      const pairs = [
        ['routingNumber', data.routing_number],
        ['accountNumber', data.account_number],
        ['text', data.account_number],
        ['iban', await dataOf('iban', 'BE68539007547034')],
        ['ssn', await dataOf('social_security_number', '078051120')],
        ['date', await dataOf('token', '1990-04-03')],
      ];
      const elements = [];
      for (const [type, reference] of pairs) {
        elements.push(await mount(type));
        await elements.at(-1).setValue(reference);
      }
      return reveal(await cloister.tokens.create({ type: 'token', data: elements }));
    },
    expected: ['021000021', '000123', '000123', 'BE68539007547034', '078-05-1120', '1990-04-03'],
  },
];
