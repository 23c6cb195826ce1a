import { expect, it } from 'vitest';
import { startVault } from '../../../test/support/harness.js';

const IBAN = 'GB29NWBK60161331926819';

it('stores an IBAN in one form, however it is written', async () => {
  const { revealer } = await startVault();
  const written = [IBAN, ' gb29 nwbk 6016 1331 9268 19\n', 'IBAN: GB29-NWBK-6016-1331-9268-19'];
  const tokens = [];
  for (const data of written)
    tokens.push((await revealer.post('/tokens', { type: 'iban', data })).json());
  expect(tokens.map(({ data }) => data)).toEqual([IBAN, IBAN, IBAN]);
  expect(new Set(tokens.map(({ fingerprint }) => fingerprint)).size).toBe(1);
});

it('refuses what is no IBAN, and does not quote it', async () => {
  const { backend, count } = await startVault();
  for (const data of [
    'GB28NWBK60161331926819',
    `${IBAN}0`,
    'US29NWBK60161331926819',
    'GB29üNWBK#6016Ж1331<>926819',
    `${IBAN}ü`,
    `<script>: ${IBAN}`,
    'GB29 NWBK **** 60161331926819',
    '',
    60161331,
  ]) {
    const reply = await backend.post('/tokens', { type: 'iban', data });
    expect([reply.statusCode, Object.keys(reply.json().errors)]).toEqual([400, ['data']]);
    expect(reply.body).not.toContain('60161331');
  }
  expect(await count('tokens')).toBe(0);
});

it("gives an intent's summary to the backend, and not to a page", async () => {
  const { page, backend } = await startVault();
  const intent = (await page.post('/token-intents', { type: 'iban', data: IBAN })).json();
  expect(intent).not.toHaveProperty('iban');
  const { iban } = (await backend.get(`/token-intents/${intent.id}`)).json();
  expect(iban).toEqual({ country: 'GB', last4: '6819' });
});
