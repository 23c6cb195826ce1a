import { expect, it } from 'vitest';
import { HOUR, MINUTE } from '../../platform/clock.js';
import { ELIGIBLE, PROVISIONED, startNetworkVault, startScripted } from './test-support/vaults.js';

const PROVISIONING = /^POST .*tokens$/;

it('provisions once, gets a cryptogram when asked, and passes over a suspended token', async () => {
  const { backend, saveCard, credentialFor, provision } = await startNetworkVault();
  const token_id = await saveCard();
  const { cryptogram, eci, ...account } = await credentialFor(token_id);
  const { path, data } = await provision({ token_id });
  expect(account).toEqual({
    type: 'network_token',
    number: data.number,
    expirationMonth: 12,
    expirationYear: 2030,
    brand: 'visa',
  });
  expect([cryptogram.length, eci]).toEqual([28, '07']);
  expect((await credentialFor(token_id)).cryptogram).not.toBe(cryptogram);
  expect(await credentialFor(token_id, false)).toEqual(account);

  await backend.put(`${path}/suspend`, {});
  expect(await credentialFor(token_id, false)).toBeUndefined();

  const { id } = (await backend.post('/token-intents', { type: 'card', data: ELIGIBLE })).json();
  expect(await credentialFor({ tokenIntentId: id })).toMatchObject({ brand: 'visa' });
  await backend.delete(`/token-intents/${id}`);
  expect(await credentialFor({ tokenIntentId: id })).toBeUndefined();
});

it('asks about a refused card no more often than its refusal allows', async () => {
  const { saveCard, credentialFor, logged, advance } = await startNetworkVault();
  const asked = async () => (await logged('operation', 'provision')).length;
  async function callsForThreePayments(card: object) {
    const before = await asked();
    for (let payment = 0; payment < 3; payment++) {
      expect(await credentialFor(await saveCard(card))).toBeUndefined();
    }
    return (await asked()) - before;
  }
  const [notEligible, expired, error] = [
    '4539097887163333',
    '4012888888881881',
    '4711358892785746',
  ];
  expect(await callsForThreePayments({ number: notEligible })).toBe(1);
  expect(await callsForThreePayments({ number: error })).toBe(2);
  expect(await callsForThreePayments({ number: expired })).toBe(1);
  expect(await callsForThreePayments({ number: expired, expiration_year: 2033 })).toBe(1);
  advance(30 * 24 * HOUR);
  expect(await callsForThreePayments({ number: notEligible })).toBe(1);
});

it('gives up on a slow provider, leaves it alone for a while, and keeps its late token', async () => {
  const vault = await startScripted(20);
  const answer = vault.holdProvisioning();
  const [first, second] = [await vault.saveCard(), await vault.saveCard()];
  expect(await vault.credentialFor(first, false)).toBeUndefined();
  expect(await vault.credentialFor(second, false)).toBeUndefined();

  answer();
  await expect.poll(() => vault.count('network_tokens')).toBe(1);
  const patient = await startNetworkVault({
    ...vault.storage,
    networkTokens: { ...vault.networkTokens, patienceMs: MINUTE },
  });
  expect(await patient.credentialFor(first)).toMatchObject({ number: PROVISIONED.data.number });
  expect(vault.calls(PROVISIONING)).toBe(1);
});

it('goes back to the provider after an outage, and replaces a token that it has lost', async () => {
  const { answers, saveCard, credentialFor, advance, calls } = await startScripted();
  const card = await saveCard();
  const cryptogram = 'POST /v1/network-tokens/nt-1/cryptogram';

  answers[cryptogram] = [500];
  expect(await credentialFor(card)).toBeUndefined();
  answers[cryptogram] = [404];
  expect(await credentialFor(card)).toBeUndefined();
  expect(calls(/cryptogram$/)).toBe(1);
  advance(MINUTE);
  expect(await credentialFor(card)).toBeUndefined();

  answers['POST /v1/network-tokens'] = [201, { ...PROVISIONED, id: 'nt-2' }];
  answers['POST /v1/network-tokens/nt-2/cryptogram'] = [200, { cryptogram: 'BBBB', eci: null }];
  expect(await credentialFor(card)).toMatchObject({ cryptogram: 'BBBB' });
});

it('waits an hour before it asks again about a token that is not yet active', async () => {
  const { answers, saveCard, credentialFor, advance, calls, count } = await startScripted();
  const card = await saveCard();
  answers['POST /v1/network-tokens'] = [201, { ...PROVISIONED, status: 'inactive' }];
  expect(await credentialFor(card)).toBeUndefined();
  answers['POST /v1/network-tokens'] = [201, PROVISIONED];
  expect(await credentialFor(card)).toBeUndefined();
  advance(HOUR);
  expect(await credentialFor(card)).toMatchObject({ cryptogram: 'AAAA', eci: '05' });
  expect([calls(PROVISIONING), await count('network_tokens')]).toEqual([2, 1]);
});
