import { CARD, CARD_DATA, expect, refusal, SECRETS, test } from './fixtures.js';
import { ref } from './wire.js';

const echo = (body) => ({
  reply: { id: 'ch_1', error: `Bad: ${JSON.stringify(body)}`, secret: 'hunter2' },
});

async function openFor(rogue, proxy) {
  await rogue.open({ publicKey: proxy.publicKey });
  await rogue.filledCard();
  return (body, more) =>
    rogue.send(['card'], { proxyKey: proxy.key, body, ...more }, { operation: 'proxyPost' });
}

test('the page picks no proxy that is not listed, and no host, path, query or header', async ({
  rogue,
  proxyTo,
  site,
}) => {
  const [listed, other] = [await proxyTo(echo), await proxyTo(echo)];
  const send = await openFor(rogue, listed);
  expect(await send(ref(), { proxyKey: other.key })).toMatchObject(refusal('allowed_proxies'));
  for (const name of ['url', 'path', 'query', 'headers'])
    expect(await send(ref(), { [name]: site.origin })).toMatchObject(
      refusal(`cannot set "${name}"`),
    );
  expect(await send(ref(), { proxyKey: `${listed.key}/../x?y` })).toMatchObject(
    refusal('No proxy'),
  );
  expect([listed.received, other.received]).toEqual([[], []]);
});

test('no expression of the page is evaluated', async ({ rogue, proxyTo, vault }) => {
  const proxy = await proxyTo(echo, { configuration: { key: 'sk_secret' } });
  const { id } = await vault.call('POST', '/tokens', { body: { type: 'card', data: CARD_DATA } });
  const body = [`{{ ${id} }}`, '{{ config: key }}'];
  await (
    await openFor(rogue, proxy)
  )(body);
  expect(proxy.received[0].body).toEqual(body);
});

test('the page reads only the public paths, and no value that they repeat', async ({
  rogue,
  proxyTo,
}) => {
  const proxy = await proxyTo(echo, { public_response: ['$.id', '$.error'] });
  const send = await openFor(rogue, proxy);
  const { value } = await send({ number: ref('cardNumber'), code: ref('cvv') });
  expect(proxy.received[0].body).toEqual({ number: CARD.cardNumber, code: CARD.cvv });
  expect(value.data).toMatchObject({
    id: 'ch_1',
    error: 'Bad: {"number":"****************","code":"***"}',
  });
  const overheard = JSON.stringify(await rogue.overheard());
  expect(overheard).not.toMatch(SECRETS);
  expect(overheard).not.toContain('hunter2');
  expect(await send({ again: value.data.secret })).toMatchObject(refusal('cannot be sent'));
});

test('with allowed_elements, a value goes nowhere else in the body', async ({ rogue, proxyTo }) => {
  const proxy = await proxyTo(echo, { allowed_elements: { '$.cvc': 'cvv' } });
  const send = await openFor(rogue, proxy);
  expect(await send({ cvc: ref('cvv'), note: ref('cvv') })).toMatchObject(
    refusal('allowed_elements'),
  );
  expect(await send({ cvc: ref('cvv') })).toHaveProperty('value');
  expect(proxy.received).toHaveLength(1);
});

test("the page cannot get a whole reply by calling the frames' route itself", async ({
  rogue,
  page,
  proxyTo,
  vault,
}) => {
  const proxy = await proxyTo(echo);
  await rogue.open({ publicKey: proxy.publicKey });
  const init = {
    method: 'POST',
    headers: {
      authorization: `Bearer ${proxy.publicKey}`,
      'content-type': 'application/json',
      'bt-idempotency-key': 'k',
    },
    body: JSON.stringify({ method: 'POST', proxy_key: proxy.key, body: {}, elements: [] }),
  };
  const call = ([url, init]) =>
    fetch(url, init).then(
      ({ ok }) => ok,
      () => false,
    );
  expect(await page.evaluate(call, [`${vault.url}/v1/frames/proxy`, init])).toBe(false);
  expect(proxy.received).toEqual([]);
});
