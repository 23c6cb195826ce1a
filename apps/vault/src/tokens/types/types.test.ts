import { expect, it } from 'vitest';
import { CARD, NUMBER } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';

const ROUTING = '021000021';
const BANK = { routing_number: ROUTING, account_number: '000123456789' };
const MASKED = 'XXXXXXXXXXXX5556';

it('gives each type its container, mask and summary', async () => {
  const { backend, revealer } = await startVault();
  const cases = [
    ['token', { a: 1 }, '/general/high/', {}],
    ['card', { number: NUMBER }, '/pci/high/', { data: { number: MASKED } }],
    ['card_number', NUMBER, '/pci/high/', { data: MASKED, card: { brand: 'visa' } }],
    [
      'network_token',
      { number: NUMBER, expiration_month: 1 },
      '/pci/high/',
      { data: { number: MASKED, expiration_month: 1 }, network_token: { last4: '5556' } },
    ],
    [
      'bank',
      BANK,
      '/bank/high/',
      {
        data: { routing_number: ROUTING, account_number: 'XXXXXXXX6789' },
        bank: { routing_number: ROUTING, account_number_last4: '6789' },
      },
    ],
    [
      'iban',
      'DE89370400440532013000',
      '/bank/high/',
      { data: 'DEXXXXXXXXXXXXXXXX3000', iban: { country: 'DE', last4: '3000' } },
    ],
    ['us_bank_account_number', '000123456789', '/bank/high/', { data: 'XXXXXXXX6789' }],
    ['us_bank_routing_number', ROUTING, '/bank/low/', { data: 'XXXXX0021' }],
    ['social_security_number', '123-45-6789', '/pii/high/', { data: 'XXX-XX-6789' }],
    ['employer_id_number', '123456789', '/pii/high/', { data: 'XXXXX6789' }],
  ];
  const fingerprints = new Set();
  for (const [type, data, container, shown] of cases) {
    const { id } = (await backend.post('/tokens', { type, data })).json();
    const masked = (await backend.get(`/tokens/${id}`)).json();
    expect(masked).toMatchObject({ type, containers: [container], ...shown });
    expect(masked.data).toEqual(shown.data);
    expect((await revealer.get(`/tokens/${id}`)).json().data).toEqual(data);
    fingerprints.add(masked.fingerprint);
  }
  expect(fingerprints.size).toBe(cases.length);
});

it('refuses data that does not fit its type, by name', async () => {
  const { backend } = await startVault();
  const cases = [
    ['card_number', '4000056655665557', 'data', /Luhn/],
    ['card_number', '0'.repeat(12), 'data', /13 to 19/],
    ['network_token', CARD, 'data.cvc', /not supported/],
    ['bank', { ...BANK, routing_number: '021000022' }, 'data.routing_number', /ABA/],
    ['bank', { routing_number: ROUTING }, 'data.account_number', /3 to 17/],
    ['us_bank_account_number', '1'.repeat(18), 'data', /3 to 17/],
    ['us_bank_routing_number', 21000021, 'data', /string of 9/],
    ['social_security_number', '12-3456789', 'data', /000-00-0000/],
    ['employer_id_number', '1234567890', 'data', /00-0000000/],
  ];
  for (const [type, data, field, message] of cases) {
    const { errors } = (await backend.post('/tokens', { type, data })).json();
    expect(errors).toEqual({ [field]: [expect.stringMatching(message)] });
  }
});

it('fingerprints what identifies the data, however it is written', async () => {
  const { backend } = await startVault();
  const fingerprint = async (type, data, more?) =>
    (await backend.post('/tokens', { type, data, ...more })).json().fingerprint;
  const card = await fingerprint('card', CARD);
  expect(card).toMatch(/^[\da-f]{64}$/);
  expect(await fingerprint('card', { number: NUMBER })).toBe(card);
  expect(await fingerprint('social_security_number', '١٢٣-٤٥-٦٧٨٩')).toBe(
    await fingerprint('social_security_number', '123456789'),
  );
  expect(await fingerprint('token', { a: 1, b: 2 })).toBe(
    await fingerprint('token', { b: 2, a: 1 }),
  );
  expect(await fingerprint('token', { a: 1 })).not.toBe(await fingerprint('token', { a: 2 }));

  const fingerprint_expression = '{{ data.number }}{{ metadata.user }}';
  const ofUser = (user) =>
    fingerprint('card', CARD, { fingerprint_expression, metadata: { user } });
  expect(await ofUser('a')).not.toBe(await ofUser('b'));

  const elsewhere = await startVault();
  const other = await elsewhere.backend.post('/tokens', { type: 'card', data: CARD });
  expect(other.json().fingerprint).not.toBe(card);
});
