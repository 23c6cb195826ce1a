import { expect, it, vi } from 'vitest';
import { SHOP_ORIGIN } from '../../../test/support/fixtures.js';
import { openVault, startVault } from '../../../test/support/harness.js';
import { serveToPeerSdk } from '../../../test/support/peer-sdk.js';
import { createBins } from './bins.js';
import { readRanges } from './file/read-ranges.js';
import { SIMULATED_RANGES } from './simulated-ranges.js';

const NUMBER = '4242424242424242';

const HEADER = 'start,end,networks,funding,segment,issuer,country\n';

const ROWS = `497010,497019,CB Visa,debit,Consumer,Banque,FR
424242,,visa,credit,,Six,US
42424242,,visa,credit,,Eight,US
42424242424,,visa dankort,debit,,Eleven,DK
55555500,55555549,mastercard,credit,,Lower,US
55555550,55555599,mastercard,debit,,Upper,US
51051051,,mastercard,prepaid,,Lone,US`;

const rangesOf = async (rows: string) => (await readRanges(Buffer.from(HEADER + rows))).ranges;

async function startWithRanges(options?: Parameters<typeof startVault>[0]) {
  const vault = await startVault(options);
  await vault.binStore.replace(await rangesOf(ROWS));
  return vault;
}

const details = (bin: string) => `/enrichments/card-details?bin=${bin}`;

async function cardOf(client, number: string, url = '/tokens') {
  return (await client.post(url, { type: 'card', data: { number } })).json().card;
}

const BANQUE = { funding: 'debit', segment: 'Consumer', issuer: { name: 'Banque', country: 'FR' } };
const CO_BADGED = {
  brand: 'visa',
  ...BANQUE,
  additional: [{ brand: 'cartes-bancaires', ...BANQUE }],
};

it("describes a BIN to a page, and to Basis Theory's SDK", async () => {
  const { server, page, backend } = await startWithRanges();
  const expected = { ...CO_BADGED, binRange: [{ binMin: '49701000000', binMax: '49701999999' }] };
  const { enrichments } = (await serveToPeerSdk(server))(backend.key);
  expect(await enrichments.getcarddetails({ bin: '497015' })).toEqual(expected);
  expect((await page.get(details('497015'))).json()).toEqual(expected);

  expect((await page.get(details('400000'))).statusCode).toBe(404);
  for (const bin of ['49701', '49701000', NUMBER, 'abcdef']) {
    const { errors } = (await page.get(details(bin))).json();
    expect(errors).toEqual({ bin: ["Must be a card's first 6 digits."] });
  }
});

it("adds to a token's and an intent's card, when written and when read", async () => {
  const { page, backend } = await startWithRanges();
  const number = '4970100000000006';
  const issuer_country = { alpha2: 'FR', name: 'France', numeric: '250' };
  const card = { ...CO_BADGED, bin: '497010', last4: '0006', issuer_country };
  expect(await cardOf(page, number, '/token-intents')).toEqual(card);
  const token = (await page.post('/tokens', { type: 'card_number', data: number })).json();
  expect(token.card).toEqual(card);
  expect((await backend.get(`/tokens/${token.id}`)).json().card).toEqual(card);
});

it('tells a page and a session only what follows from the digits of bin', async () => {
  const { page, backend, createApp, client } = await startWithRanges();
  const settings = { type: 'public', permissions: ['token:create'], bin_length: 8 };
  const widePage = await createApp({ ...settings, allowed_origins: [SHOP_ORIGIN] });
  const { nonce, session_key } = (await page.post('/sessions', {})).json();
  await backend.post('/sessions/authorize', { nonce, permissions: ['token:create'] });

  const issuers = [];
  for (const caller of [page, client(session_key), widePage, backend]) {
    issuers.push((await cardOf(caller, NUMBER)).issuer.name);
  }
  expect(issuers).toEqual(['Six', 'Six', 'Eight', 'Eleven']);
  // A number of 19 digits shows six, whatever the application allows.
  expect((await cardOf(widePage, '4242424242424242428')).issuer.name).toBe('Six');
});

it('gives what narrower ranges agree on, and to a card only if they leave no gap', async () => {
  const { page } = await startWithRanges();
  const agreed = { brand: 'mastercard', issuer: { country: 'US' }, additional: [] };
  const binRange = [{ binMin: '55555500000', binMax: '55555599999' }];
  expect((await page.get(details('555555'))).json()).toEqual({ ...agreed, binRange });
  expect((await cardOf(page, '5555555555554444')).issuer).toEqual(agreed.issuer);

  expect((await page.get(details('510510'))).json()).toMatchObject({
    funding: 'prepaid',
    binRange: [{ binMin: '51051051000', binMax: '51051051999' }],
  });
  expect(await cardOf(page, '5105105105105100')).not.toHaveProperty('funding');
});

it("follows another process's import, above the simulated ranges", async () => {
  const { page, storage, manager } = await startVault({ simulatedRanges: SIMULATED_RANGES });
  const issuer = async () => (await cardOf(page, NUMBER)).issuer.name;
  expect(await issuer()).toBe('Simulated Bank');

  const { binStore } = await openVault(storage);
  await binStore.replace(await rangesOf('424242,,,,,Imported'));
  await vi.waitUntil(async () => (await issuer()) === 'Imported', { timeout: 20_000 });
  expect((await page.get(details('497010'))).json().additional).toHaveLength(1);

  await binStore.clear();
  expect((await page.get(details('424242'))).json().issuer.name).toBe('Simulated Bank');
  const { data } = (await manager.get('/logs?entity_type=bin_import')).json();
  expect(data.map(({ operation }) => operation).sort()).toEqual(['create', 'delete']);
});

it("lists a whole number's networks, and keeps its ranges if the next are damaged", async () => {
  const { binStore: store, database } = await openVault();
  const onError = vi.fn();
  const bins = createBins({ store, onError });
  await store.replace(await rangesOf(ROWS));
  await bins.refresh();
  expect(bins.networksOf('4242424242000000')).toEqual(['visa']);
  expect(bins.networksOf('378282246310005')).toEqual(['american-express']);

  const damaged = { id: 'next', ranges: Buffer.from('damaged') };
  await database.write((tx) => tx.updateTable('bin_imports').set(damaged).execute());
  await bins.refresh();
  await bins.refresh();
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ code: 'corrupt' })]]);
  expect(bins.networksOf(NUMBER)).toEqual(['visa', 'dankort']);
});
