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

test.describe('with a destination that repeats what it is sent', () => {
  const TYPED = {
    cardNumber: '4242424242424242',
    cvv: '737',
    date: '04231990',
    pin: '4821',
    accountNumber: '4000056655665556',
    text: 'hunter',
  };

  /** Fills a field of each type, and gives a call whose body is JavaScript with `elements` in scope. */
  async function fill(shop, proxy, types) {
    await shop.open({ publicKey: proxy.publicKey });
    for (const type of types) await (await shop.mount(type, type)).fill(TYPED[type]);
    return (body) =>
      shop.page.evaluate(`cloister.proxy.post({ proxyKey: '${proxy.key}', body: ${body} })
        .then(({ data }) => (window.data = data))`);
  }

  const shapeOf = (data) => JSON.stringify(data).replace(/"\$reference":"[^"]*"/g, '');
  const setValue = (page, id, path) =>
    page.evaluate(
      `failureOf(() => elements.${id}.setValue(data.${path})).then((it) => it.message)`,
    );

  for (const public_response of [[], ['$']]) {
    test(`a right guess comes back as a wrong one does, with [${public_response}] public`, async ({
      shop,
      proxyTo,
    }) => {
      const proxy = await proxyTo(({ guesses }) => ({ reply: guesses }), { public_response });
      const send = await fill(shop, proxy, ['cardNumber', 'cvv', 'date', 'pin']);
      const outcomeOf = async (...guesses) => {
        const keys = Object.fromEntries(guesses.map((it) => [`is ${it} it`, 1]));
        const all = JSON.stringify({ ...keys, list: guesses, numbers: guesses.map(Number) });
        return shapeOf(await send(`{ ...elements, guesses: ${all} }`));
      };
      expect(await outcomeOf('4242424242424242', '737', '1990-04-23', '4821')).toBe(
        await outcomeOf('4242424242424259', '738', '1990-04-24', '4822'),
      );
    });
  }

  test('an element takes a right guess as it does a wrong one', async ({ shop, page, proxyTo }) => {
    const proxy = await proxyTo(({ guesses }) => ({ reply: guesses }));
    const send = await fill(shop, proxy, ['cardNumber', 'date', 'pin']);
    const dates = ['1990-04-23', '1990-04-24', '4821-01-01'];
    const numbers = ['4242424242424242', '5555555555554444'];
    await send(`{ ...elements, guesses: ${JSON.stringify({ dates, numbers })} }`);
    for (const index of dates.keys())
      expect(await setValue(page, 'date', `dates[${index}]`)).toBeUndefined();
    for (const index of numbers.keys())
      expect(await setValue(page, 'cardNumber', `numbers[${index}]`)).toBeUndefined();
  });

  test('no value reaches the page as a key', async ({ shop, proxyTo }) => {
    const keyedBy = (body) => Object.fromEntries(Object.values(body).map((it) => [it, 'ok']));
    const answer = (body) => ({ reply: { open: keyedBy(body), closed: keyedBy(body) } });
    const proxy = await proxyTo(answer, { public_response: ['$.open'], response_keys: ['closed'] });
    const send = await fill(shop, proxy, Object.keys(TYPED));
    for (const type of Object.keys(TYPED))
      expect(shapeOf(await send(`[elements.${type}]`))).toBe('{"open":{},"closed":{},}');
  });

  test('a value that comes back cannot pass for one of another kind', async ({
    shop,
    page,
    proxyTo,
  }) => {
    const proxy = await proxyTo((reply) => ({ reply }));
    const send = await fill(shop, proxy, ['cvv', 'accountNumber', 'cardNumber', 'text']);
    await send('{ code: elements.cvv, account: elements.accountNumber }');
    expect(await setValue(page, 'cardNumber', 'account')).toContain('text element');

    const store = () =>
      page.evaluate(() =>
        failureOf(() => cloister.tokens.create({ type: 'token', data: elements.text })),
      );
    expect(await setValue(page, 'text', 'code')).toBeUndefined();
    await shop.input('text').press('x');
    expect((await store()).message).toContain('cannot be sent');
    await expect(send('[elements.text]')).rejects.toThrow('cannot be sent');
    await shop.call('text', 'clear');
    await shop.input('text').fill('mine');
    expect(await store()).toHaveProperty('unexpectedSuccess');
  });
});
