const FRENCH = {
  funding: 'debit',
  segment: 'Consumer',
  issuer: { country: 'FR', name: 'Simulated Bank' },
};
const BOTH = ['visa', 'cartes-bancaires'];

/** BIN data and co-badged cards. Like the other cases, each `run` is sent to the page as text. */
export const NETWORK_CASES = [
  {
    name: 'six digits are looked up, and the answer goes with them',
    async run({ mount, type, lookedUp }) {
      const number = await mount('cardNumber', { binLookup: { debounceMs: 0 } });
      await type(number, '497010');
      await lookedUp(number);
      number.clear();
      await number.update({});
      return number.events
        .filter(({ name }) => name === 'change')
        .slice(4)
        .map((it) => [it.isBinLoading, it.binInfo, it.networks, it.selectedNetwork]);
    },
    expected: [
      [false, null, [], null],
      [true, null, [], null],
      [
        false,
        { brand: 'visa', ...FRENCH, additional: [{ brand: 'cartes-bancaires', ...FRENCH }] },
        BOTH,
        'visa',
      ],
      [false, null, [], null],
    ],
  },
  {
    name: 'a network is preferred, then set, and forgotten with its number',
    async run({ mount, lookedUp, failureOf }) {
      const card = await mount('card', {
        binLookup: false,
        coBadge: { preferredNetworks: ['dankort', 'Cartes Bancaires'] },
        value: { cardNumber: '497010' },
      });
      await lookedUp(card);
      await card.setNetwork('VISA');
      await card.setNetwork('visa');
      const { message } = await failureOf(() => card.setNetwork('dankort'));
      card.clear();
      await card.update({ value: { cardNumber: '4970101' } });
      return [message, ...card.events.filter(({ name }) => name === 'networkChanged')];
    },
    expected: [
      "setNetwork() takes one of this card's networks: visa, cartes-bancaires.",
      ...[
        ['cartes-bancaires', undefined, BOTH, 'auto'],
        ['visa', 'cartes-bancaires', BOTH, 'manual'],
        [null, 'visa', [], 'auto'],
        ['cartes-bancaires', undefined, BOTH, 'auto'],
      ].map(([network, previousNetwork, availableNetworks, selectionMode]) => ({
        name: 'networkChanged',
        network,
        previousNetwork,
        availableNetworks,
        selectionMode,
      })),
    ],
  },
  {
    name: 'each test range has its funding, country and networks',
    async run({ mount, lookedUp }) {
      const number = await mount('cardNumber', { binLookup: { debounceMs: 0 } });
      const bins = '424242 411111 400000 555555 520082 510510 378282 601111 487104 457100 499999';
      const found = [];
      for (const value of bins.split(' ')) {
        await number.update({ value });
        const { binInfo, networks } = await lookedUp(number);
        found.push(binInfo && [binInfo.funding, binInfo.issuer.country, ...networks].join(' '));
      }
      return found;
    },
    expected: [
      ...Array(3).fill('credit US visa'),
      ...['credit', 'debit', 'prepaid'].map((funding) => `${funding} US mastercard`),
      'credit US american-express',
      'credit US discover',
      'debit BE visa bancontact',
      'debit DK visa dankort',
      null,
    ],
  },
  {
    name: 'a wrong option rejects the mount, and setNetwork needs a right one',
    async run({ mount, failureOf }) {
      const calls = [
        () => mount('cardNumber', { coBadge: { mode: 'user' } }),
        () => mount('cardNumber', { binLookup: 0 }),
        () => mount('cardNumber', { cardTypes: [] }),
        async () => (await mount('cardNumber')).setNetwork('visa'),
        async () => (await mount('card', { coBadge: {} })).setNetwork('visa'),
      ];
      const failures = [];
      for (const call of calls) failures.push(await failureOf(call));
      return failures.map(({ code, message }) => `${code} ${message.split(' ', 4).join(' ')}`);
    },
    expected: [
      'Option "coBadge" must be',
      'Option "binLookup" must be',
      'Option "cardTypes" must be',
      'Option "coBadge" or "binLookup"',
      'No network of this',
    ].map((start) => `INVALID_CONFIGURATION ${start}`),
  },
];
