import { expect, it } from 'vitest';
import { HOUR, MINUTE } from '../../../platform/clock.js';
import {
  ELIGIBLE,
  PROVISIONED,
  remoteAt,
  startNetworkVault,
  startScripted,
} from '../test-support/vaults.js';

it('works against a second vault, where two tokens of a card share a network token', async () => {
  const far = await startNetworkVault();
  const url = await far.server.listen({ host: '127.0.0.1', port: 0 });
  const near = await startNetworkVault({ networkTokens: remoteAt(url, far.backend.key) });
  const { backend } = near;

  const [one, other] = [await near.provision(), await near.provision()];
  const shared = await far.provision({ data: ELIGIBLE });
  const farStatus = async () => (await far.backend.get(shared.path)).json().status;
  expect([one, other]).toMatchObject(Array(2).fill({ data: shared.data, par: shared.par }));
  expect((await backend.get(`${one.path}/account`)).json()).toHaveProperty('card_art');

  await backend.put(`${one.path}/suspend`, {});
  expect((await backend.post(`${other.path}/cryptogram`, {})).json().eci).toBe('07');
  await backend.put(`${other.path}/suspend`, {});
  expect(await farStatus()).toBe('suspended');
  for (const { path } of [one, other]) {
    expect((await backend.put(`${path}/resume`, {})).json().status).toBe('active');
  }

  await backend.delete(one.path);
  expect(await farStatus()).toBe('active');
  await backend.delete(`/tokens/${other.token_id}`);
  await near.network.release();
  expect([await farStatus(), await near.count('network_tokens')]).toEqual([404, 0]);

  const data = { ...ELIGIBLE, number: '4929544240318920' };
  expect((await backend.post('/network-tokens', { data })).json().title).toBe('CARD_DECLINED');
});

it("sends the order with its key, and never a stored card's security code", async () => {
  const { provision, saveCard, received } = await startScripted();
  const details = { merchant_id: 'shop', cardholder_info: { name: 'Zoë' } };
  await provision({ token_id: await saveCard(), ...details });
  await provision({ data: ELIGIBLE });
  expect(received[0].headers['bt-api-key']).toBe('key_of_the_provider');
  expect(received.map(({ body }) => JSON.parse(body))).toEqual([
    { data: { ...ELIGIBLE, cvc: undefined }, ...details },
    { data: ELIGIBLE },
  ]);
});

it("explains a provider's failures in words of its own, and stores nothing", async () => {
  const { backend, answers, count, log } = await startScripted();
  const quote = { title: ELIGIBLE.number, detail: ELIGIBLE.number };
  const masked = { ...PROVISIONED, data: { ...PROVISIONED.data, number: 'XXXXXXXXXXXX1111' } };
  const failures = [
    [[400, { ...quote, title: 'CARD_NOT_ALLOWED' }], 422, 'CARD_NOT_ALLOWED'],
    [[422, quote], 422, 'PROVISION_FAILED'],
    [[401, quote], 503, 'CLOISTER_NETWORK_TOKEN_KEY'],
    [[500, quote], 503, 'answered 500'],
    [[200], 503, 'no usable body'],
    [[201, masked], 503, 'network-token:reveal'],
  ];
  for (const [answer, status, words] of failures) {
    answers['POST /v1/network-tokens'] = answer;
    const { statusCode, body } = await backend.post('/network-tokens', { data: ELIGIBLE });
    expect([statusCode, body]).toEqual([status, expect.stringContaining(words)]);
    expect(body + log.join()).not.toContain(ELIGIBLE.number);
  }
  expect(await count('network_tokens')).toBe(0);
});

it('holds no lock while it waits, and takes back a token whose card went meanwhile', async () => {
  const { backend, saveCard, holdProvisioning, network, calls } = await startScripted();
  const token_id = await saveCard();
  const answer = holdProvisioning();
  const provisioning = backend.post('/network-tokens', { token_id });
  await expect.poll(() => calls(/^POST/)).toBe(1);
  expect((await backend.delete(`/tokens/${token_id}`)).statusCode).toBe(204);
  answer();
  expect((await provisioning).statusCode).toBe(409);
  await network.release();
  expect(calls(/^DELETE/)).toBe(1);
});

it('changes no status while the provider is down, but deletes, and tells it later', async () => {
  const { backend, answers, provision, network, advance, calls, count, logged } =
    await startScripted();
  answers['PUT /v1/network-tokens/nt-1/suspend'] = [503];
  const { path } = await provision();
  expect((await backend.put(`${path}/suspend`, {})).statusCode).toBe(503);
  expect((await backend.get(path)).json().status).toBe('active');

  answers['DELETE /v1/network-tokens/nt-1'] = [503];
  expect((await backend.delete(path)).statusCode).toBe(204);
  expect((await backend.get(path)).statusCode).toBe(404);
  answers['DELETE /v1/network-tokens/nt-1'] = [204];
  await network.release();
  expect(calls(/^DELETE/)).toBe(1);
  advance(MINUTE);
  await network.release();
  expect([calls(/^DELETE/), await count('network_tokens')]).toEqual([2, 0]);

  answers['DELETE /v1/network-tokens/nt-1'] = [503];
  await backend.delete((await provision()).path);
  while (await count('network_tokens')) {
    advance(48 * HOUR);
    await network.release();
  }
  expect(calls(/^DELETE/)).toBe(2 + 13);
  expect((await logged('operation', 'erase')).map(({ message }) => message)).toEqual([
    'Deleted at the provider.',
    'Not deleted at the provider.',
  ]);
});
