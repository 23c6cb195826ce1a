import { expect, test } from '../support/fixtures.js';
import { VISA, VISA_DATA } from '../support/shop.js';

test.use({ routesOpenPage: true });

const approve = () => ({
  status: 201,
  reply: { id: 'ch_1', card: { number: '5555555555554444' }, code: 'A7' },
});
const PUBLIC = { public_response: ['$.id', '$.error.reason'] };

async function openWithCard(shop, { publicKey, key }, body) {
  await shop.open({ publicKey, body });
  await shop.mountCard();
  await shop.page.evaluate((proxyKey) => {
    window.charge = (method = 'post') =>
      cloister.proxy[method]({ proxyKey, body: { amount: 42, card: cardRequest().data } });
  }, key);
}

test('values reach the destination, and its reply comes as public paths and references', async ({
  shop,
  page,
  vault,
  proxyTo,
}) => {
  const proxy = await proxyTo(approve, PUBLIC);
  const countTokens = async () => (await vault.call('GET', '/tokens')).pagination.total_items;
  const before = await countTokens();
  await openWithCard(shop, proxy);

  expect(await page.evaluate(() => failureOf(window.charge))).toMatchObject({
    code: 'VALIDATION_ERROR',
    validationErrors: { 'body.card.number': ['Enter your card number.'] },
  });
  await shop.fillCard();
  for (const method of ['put', 'patch'])
    await page.evaluate((method) => window.charge(method), method);
  const reply = await page.evaluate(async () => (window.reply = await window.charge()));

  const body = { amount: 42, card: VISA_DATA };
  expect(proxy.received).toMatchObject(
    ['PUT', 'PATCH', 'POST'].map((method) => ({ method, url: '/charges', body })),
  );
  expect(reply).toMatchObject({ status: 201, data: { id: 'ch_1' } });
  expect(JSON.stringify(reply)).not.toMatch(/5555555|A7/);
  expect(await countTokens()).toBe(before);

  // The form goes, and other elements show the reply.
  for (const id of Object.keys(VISA)) await shop.call(id, 'unmount');
  const [number, code] = [
    await shop.mount('issued', 'cardNumber'),
    await shop.mount('code', 'text'),
  ];
  await page.evaluate(() => elements.issued.setValue(window.reply.data.card.number));
  await page.evaluate(() => elements.code.setValue(window.reply.data.code));
  await expect(number).toHaveValue('5555 5555 5555 4444');
  await expect(code).toHaveValue('A7');
});

test("a destination's refusal rejects with its status and data, and is not tried again", async ({
  shop,
  page,
  proxyTo,
}) => {
  const proxy = await proxyTo(
    () => ({ status: 503, reply: { error: { reason: 'busy' } } }),
    PUBLIC,
  );
  await openWithCard(shop, proxy);
  await shop.fillCard();
  expect(await page.evaluate(() => failureOf(window.charge))).toMatchObject({
    code: 'API_ERROR',
    status: 503,
    data: { error: { reason: 'busy' } },
  });
  expect(proxy.received).toHaveLength(1);
  expect(await shop.events('number', 'error')).toMatchObject([{ status: 503 }]);
});

test('a failure of the vault or the network is not tried again either', async ({
  shop,
  page,
  proxyTo,
}) => {
  await openWithCard(shop, await proxyTo(approve));
  await shop.fillCard();
  const posts = shop.watchPosts();
  await page.route('**/frames/proxy', (route) => route.fulfill({ status: 502, json: {} }), {
    times: 1,
  });
  expect(await page.evaluate(() => failureOf(window.charge))).toMatchObject({ status: 502 });
  await page.route('**/frames/proxy', (route) => route.abort(), { times: 1 });
  expect(await page.evaluate(() => failureOf(window.charge))).toMatchObject({
    code: 'NETWORK_ERROR',
    message: expect.stringContaining('may have got'),
  });
  expect(posts).toHaveLength(2);
});

test('a double click sends once, and a later click sends again', async ({
  shop,
  page,
  proxyTo,
}) => {
  const proxy = await proxyTo(approve, PUBLIC);
  await openWithCard(shop, proxy, '<button id="pay">Pay</button>');
  await shop.fillCard();
  await page.evaluate(() => {
    window.calls = [];
    container('pay').onclick = () => window.calls.push(window.charge());
  });
  const settled = () => page.evaluate(async () => (await Promise.all(window.calls)).length);
  await page.dblclick('#pay');
  expect([await settled(), proxy.received.length]).toEqual([2, 1]);
  await page.click('#pay');
  expect([await settled(), proxy.received.length]).toEqual([3, 2]);
});
