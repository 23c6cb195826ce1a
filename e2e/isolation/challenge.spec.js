import { CHALLENGED, expect, test } from '../checkout/fixtures.js';

const AUTOMATIC = { three_d_secure: 'automatic' };

test("a page gives no address to a payment's challenge, and cannot turn it off", async ({
  till,
  vault,
  site,
}) => {
  const { client_token } = await till.createSession(AUTOMATIC);
  const { secret: key } = JSON.parse(Buffer.from(client_token.slice(3), 'base64url'));
  const wishes = {
    next_action: { url: site.origin },
    return_url: site.origin,
    three_d_secure: 'never',
  };
  for (const [name, value] of Object.entries(wishes)) {
    const request = {
      key,
      body: { token_intent_id: 'a', [name]: value },
      headers: { 'idempotency-key': name },
    };
    await expect(vault.call('POST', '/checkout/client/payments', request)).rejects.toThrow(
      new RegExp(`400.*${name}`),
    );
  }
});

test('a return that the page fakes pays nothing, and its frame cannot reach the fields', async ({
  till,
  page,
  vault,
}) => {
  await till.open({ session: AUTOMATIC });
  await till.pay(CHALLENGED);
  const { payment } = await till.expectEvent('challenge-start');
  const address = `${vault.url}/checkout/return/${payment.id}?status=authorized`;
  await page.evaluate(
    (src) =>
      new Promise((onload) =>
        document.body.append(Object.assign(document.createElement('iframe'), { onload, src })),
      ),
    address,
  );
  await expect.poll(() => page.frame({ url: address })?.evaluate(() => window.origin)).toBe('null');
  expect(await vault.call('GET', `/payments/${payment.id}`)).toMatchObject({ status: 'pending' });
});
