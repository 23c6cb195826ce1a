/**
 * What the real frames and the test kit must both do. Each `run` executes beside the SDK, in the
 * browser or in jsdom, so it can use nothing but its argument:
 *
 * - `cloister`, made with the case's `options`, and `failureOf(call)`;
 * - `mount(type, options)`, which returns an element in a form, with the `events` that it has had;
 * - `type(element, keys)`, which presses keys as a user does, and waits for their events;
 * - `press(keys)`, which only presses them;
 * - `lookedUp(element)`, which waits for its BIN's data, and returns its state;
 * - `reveal(token)`, which returns what was stored.
 */
export const CASES = [
  {
    name: 'a card number reports each edit, and its error on blur',
    async run({ mount, type }) {
      const number = await mount('cardNumber');
      await type(number, '37');
      number.blur();
      await number.update({});
      return number.events;
    },
    expected: (() => {
      const typed = { name: 'change', isValid: false, isEmpty: false, isComplete: false };
      const digits = { bin: null, last4: null };
      const amex = {
        ...typed,
        ...digits,
        cardBrand: 'American Express',
        cardBrandId: 'american-express',
        potentialBrands: ['american-express'],
        matchStrength: 1,
        cvvLengths: [4],
      };
      return [
        { name: 'ready' },
        { name: 'focus' },
        {
          ...typed,
          ...digits,
          error: null,
          cardBrand: null,
          cardBrandId: null,
          potentialBrands: ['american-express', 'diners-club', 'jcb'],
          matchStrength: 1 / 3,
          cvvLengths: [3, 4],
        },
        { ...amex, error: null },
        { ...amex, error: { code: 'INCOMPLETE', message: 'Your card number is incomplete.' } },
        { name: 'blur' },
      ];
    })(),
  },
  {
    name: 'a card typed straight through becomes a token, and an intent',
    async run({ cloister, mount, type, reveal }) {
      const card = await mount('card');
      // In none of the test ranges of `cloister dev`, as the test kit's tokens have no BIN data.
      await type(card, '22230031220032221260123');
      const request = { type: 'card', data: card };
      const token = await cloister.tokens.create({ ...request, metadata: { order: '1' } });
      const intent = await cloister.tokenIntents.create(request);
      return {
        token: { ...token, id: token.id.length, created_at: typeof token.created_at },
        intent: Object.keys(intent).sort(),
        data: await reveal(token),
      };
    },
    expected: {
      token: {
        id: 36,
        type: 'card',
        containers: ['/pci/high/'],
        metadata: { order: '1' },
        created_at: 'string',
        card: {
          brand: 'mastercard',
          bin: '222300',
          last4: '3222',
          expiration_month: 12,
          expiration_year: 2060,
        },
      },
      intent: ['card', 'created_at', 'expires_at', 'id', 'type'],
      data: { number: '2223003122003222', expiration_month: 12, expiration_year: 2060, cvc: '123' },
    },
  },
  {
    name: 'a card takes a Tab after it has moved on, and a number that is also valid when shorter',
    async run({ cloister, mount, type, reveal }) {
      const card = await mount('card');
      await type(card, '6200000000000005\t330\t123');
      return reveal(await cloister.tokens.create({ type: 'card', data: card }));
    },
    expected: {
      number: '6200000000000005',
      expiration_month: 3,
      expiration_year: 2030,
      cvc: '123',
    },
  },
  {
    name: 'options take a card with no code, any number, and lengths that are text',
    async run({ cloister, mount, reveal }) {
      const number = await mount('cardNumber', { value: '135410014004955', acceptAnyNumber: true });
      const cvc = await mount('cvv', { required: false });
      const code = { name: 'CVV', size: '3' };
      const uzcard = { type: 'uzcard', niceType: 'Uzcard', patterns: ['8600'], gaps: [], code };
      const value = '8600312929577175';
      const own = await mount('cardNumber', { value, cardTypes: [{ ...uzcard, lengths: ['16'] }] });
      const unknown = await mount('cardNumber', { value });
      const token = await cloister.tokens.create({ type: 'card', data: { number, cvc } });
      return [await reveal(token), own.valid, own.state.cvvLengths, unknown.state.error.code];
    },
    expected: [{ number: '135410014004955' }, true, [3], 'UNSUPPORTED_BRAND'],
  },
  {
    name: 'a disabled fieldset takes no keys, and a field that is removed says so',
    async run({ mount, type }) {
      const name = await mount('cardholderName');
      const container = document.forms[0].lastElementChild;
      const fieldset = document.forms[0].appendChild(document.createElement('fieldset'));
      fieldset.disabled = true;
      await type(name, 'a');
      container.innerHTML = '';
      const atOnce = [name.mounted, name.valid];
      await name.mount(fieldset.appendChild(container));
      name.focus();
      await name.update({});
      return [atOnce, name.events.slice(3).map((event) => [event.name, event.isEmpty].join())];
    },
    expected: [
      [false, false],
      ['change,true', 'ready,'],
    ],
  },
  {
    name: 'a short number of no brand has nulls in its summary',
    async run({ cloister }) {
      return (await cloister.tokens.create({ type: 'card', data: { number: '0'.repeat(13) } }))
        .card;
    },
    expected: { brand: null, bin: '000000', last4: null },
  },
  {
    name: 'a stored card takes a new security code, and nothing else',
    async run({ cloister, mount, reveal, failureOf }) {
      const number = await mount('cardNumber', { value: '4242424242424242' });
      const cvc = await mount('cvv', { value: '456' });
      const { id } = await cloister.tokens.create({ type: 'card', data: { number } });
      const token = await cloister.tokens.update(id, { data: { cvc } });
      const failures = [
        await failureOf(() => cloister.tokens.update(id, { data: { number } })),
        await failureOf(() => cloister.tokens.update('no such/id', { data: { cvc } })),
        await failureOf(() => cloister.tokens.update({ data: { cvc } })),
      ];
      const outcomes = failures.map(({ code, status }) => status ?? code);
      return [Object.keys(token).sort(), await reveal(token), outcomes];
    },
    expected: [
      ['containers', 'created_at', 'id', 'modified_at', 'type'],
      { number: '4242424242424242', cvc: '456' },
      [403, 404, 'INVALID_CONFIGURATION'],
    ],
  },
  {
    name: 'a card_number has a summary, unless it came from text',
    async run({ cloister, mount }) {
      const value = '4012888888881881';
      const elements = [await mount('cardNumber', { value }), await mount('text', { value })];
      const tokens = await cloister.tokenize(
        elements.map((data) => ({ type: 'card_number', data })),
      );
      return tokens.map(({ card, containers }) => [card, ...containers]);
    },
    expected: [
      [{ brand: 'visa', bin: '401288', last4: '1881' }, '/pci/high/'],
      [{}, '/pci/high/'],
    ],
  },
  {
    name: 'tokenize keeps the shape, after mask and transform',
    async run({ cloister, mount, type, reveal }) {
      const code = await mount('text', { mask: [/\d/, '-', /\d/], transform: [/-/, '+'] });
      await type(code, '1x2');
      const { list, token } = await cloister.tokenize({
        list: [code, 5],
        token: { type: 'token', data: { code } },
      });
      const tokens = [...list.map((id) => ({ id })), token];
      return [token.containers, await Promise.all(tokens.map(reveal))];
    },
    expected: [['/general/high/'], ['1+2', 5, { code: '1+2' }]],
  },
  {
    name: 'a security code follows its number, and a request names what is not valid',
    options: { language: 'de' },
    async run({ cloister, mount, type, failureOf }) {
      const number = await mount('cardNumber', { value: '371449635398431' });
      const cvc = await mount('cvv');
      await type(cvc, '123');
      const failure = await failureOf(() =>
        cloister.tokens.create({ type: 'card', data: { number, cvc } }),
      );
      return [failure.code, failure.validationErrors, number.events.at(-1).code];
    },
    expected: [
      'VALIDATION_ERROR',
      { 'data.cvc': ['Der Sicherheitscode ist unvollständig.'] },
      'VALIDATION_ERROR',
    ],
  },
  {
    name: 'misuse has the same codes',
    async run({ cloister, mount, failureOf }) {
      const cvc = await mount('cvv', { value: '123' });
      const request = { type: 'token', data: cvc };
      const calls = [
        () => mount('text', { validation: /(a+)+$/ }),
        () => cvc.update({ cardBrand: 'vista' }),
        () => cvc.update({ showToggle: true }),
        () => cloister.tokens.create(request),
        () => cvc.mount('#missing'),
        () => (cvc.unmount(), cloister.tokens.create(request)),
        () => cloister.destroy().then(() => cloister.tokenize('a')),
      ];
      const codes = [];
      for (const call of calls) codes.push((await failureOf(call)).code);
      return codes;
    },
    expected: [
      ...Array(4).fill('INVALID_CONFIGURATION'),
      ...Array(2).fill('MOUNT_ERROR'),
      'INITIALIZATION_ERROR',
    ],
  },
  {
    name: 'Escape reaches the page once, unless it is cancelled',
    async run({ mount, type, press }) {
      const name = await mount('cardholderName');
      const heard = [];
      document.forms[0].addEventListener('keydown', ({ key }) => heard.push(key));
      await type(name, '\x1b');
      name.on('keydown', (event) => event.preventDefault());
      await press('\x1b');
      await name.update({});
      return heard;
    },
    expected: ['Escape'],
  },
  {
    name: 'the form sees one submit, and neither the inputs nor their events',
    async run({ mount, type }) {
      const name = await mount('cardholderName');
      const form = document.querySelector('form');
      const heard = [];
      for (const kind of ['submit', 'input', 'change', 'keydown'])
        form.addEventListener(kind, (event) => (event.preventDefault(), heard.push(kind)));
      await type(name, 'a\n');
      const before = [[...new FormData(form)], form.lastElementChild.className];
      form.reset();
      await name.update({});
      return [heard, ...before, name.empty];
    },
    expected: [['submit'], [], 'cloister-focus cloister-complete', true],
  },
];
