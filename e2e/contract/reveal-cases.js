/** Showing stored data. Like the other cases, each `run` is sent to the page as text. */
export const REVEAL_CASES = [
  {
    name: 'retrieved parts fill their elements, and can be tokenized again',
    async run({ cloister, mount, retrieve, reveal }) {
      const card = {
        number: '378282246310005',
        expiration_month: 3,
        expiration_year: 2050,
        cvc: '7373',
      };
      const token = await retrieve({ type: 'card', data: card });
      const { data } = token;
      const [number, expiry, cvc, whole, display] = await Promise.all(
        ['cardNumber', 'expiry', 'cvv', 'card', 'cardDisplay'].map((type) => mount(type)),
      );
      await number.setValue(data.number);
      await expiry.setValue({ month: data.expiration_month, year: data.expiration_year });
      await cvc.setValue(data.cvc);
      await whole.setValue(data);
      await display.setValue(data);

      const parts = { number, expiration_month: expiry, expiration_year: expiry, cvc };
      const stored = [];
      for (const given of [parts, whole])
        stored.push(await reveal(await cloister.tokens.create({ type: 'card', data: given })));
      return {
        areCopies: stored.map((copy) => Object.keys(card).every((key) => copy[key] === card[key])),
        isOpaque: !JSON.stringify(token).includes(card.number),
        last4: [token.card.last4, display.state.last4],
      };
    },
    expected: { areCopies: [true, true], isOpaque: true, last4: ['0005', '0005'] },
  },
  {
    name: 'a part of any token fills a text element',
    async run({ cloister, mount, retrieve, reveal }) {
      const { data } = await retrieve({ type: 'token', data: { names: ['Zoë <b>'] } });
      const text = await mount('text');
      await text.setValue(data.names[0]);
      return reveal(await cloister.tokens.create({ type: 'token', data: text }));
    },
    expected: 'Zoë <b>',
  },
  {
    name: 'a retrieved value goes only where it belongs',
    async run({ cloister, mount, retrieve, failureOf }) {
      const noSession = await failureOf(() => cloister.tokens.retrieve('any'));
      const card = await retrieve({ type: 'card', data: { number: '4242424242424242' } });
      const note = await retrieve({ type: 'token', data: 'secret' });
      const calls = [
        async () => (await mount('text')).setValue(card.data.number),
        async () => (await mount('cardNumber')).setValue(note.data),
        async () => (await mount('text', { validation: /^s/ })).setValue(note.data),
        async () => (await mount('text', { mask: [/s/] })).setValue(note.data),
        async () => (await mount('text')).setValue('plain'),
        () => cloister.tokens.create({ type: 'token', data: card.data.number }),
        () => cloister.tokens.retrieve('missing'),
      ];
      const codes = [noSession.code];
      for (const call of calls) codes.push((await failureOf(call)).code);
      return codes;
    },
    expected: ['SESSION_NOT_FOUND', ...Array(6).fill('INVALID_CONFIGURATION'), 'TOKEN_NOT_FOUND'],
  },
];
