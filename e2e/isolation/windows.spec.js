import { CARD, expect, refusal, SECRETS, test } from './fixtures.js';
import { ref } from './wire.js';

const card = { type: 'card', data: ref() };

/** The frame's document, once the browser has loaded it or refused to. */
async function embed(frame, src) {
  const iframe = await frame.evaluateHandle(
    (src) =>
      new Promise((resolve) => {
        const iframe = Object.assign(document.createElement('iframe'), { src });
        iframe.onload = () => resolve(iframe);
        document.body.append(iframe);
      }),
    src,
  );
  return iframe.contentFrame();
}

const originOf = (frame) => frame.evaluate(() => origin);

test('a window that poses as the coordinator is handed nothing', async ({ rogue, page, vault }) => {
  await page.evaluate((key) => {
    window.caught = [];
    const name = `cloister.inbox.${key}`;
    const { contentWindow } = document.body.appendChild(document.createElement('iframe'));
    for (const poser of [window, contentWindow])
      poser[name] = poser[Symbol.for(name)] = (...handover) => window.caught.push(handover);
    contentWindow.onmessage = ({ data }) => window.caught.push(data);
    // A child's name is the one property that another origin may look up.
    const child = Object.assign(document.createElement('iframe'), { name });
    contentWindow.document.body.append(child);
  }, vault.publicKey);
  await rogue.filledCard();

  const { value } = await rogue.send(['card'], card);
  expect(await vault.reveal(value.id)).toMatchObject({ number: CARD.cardNumber, cvc: CARD.cvv });
  expect(await page.evaluate(() => window.caught)).toEqual([]);
  expect(JSON.stringify(await rogue.overheard())).not.toMatch(SECRETS);
});

test("another application's coordinator is handed nothing", async ({ rogue, vault }) => {
  await rogue.filledCard();
  const key = await vault.createPublicKey({ bin_length: 8, allow_deduplication: true });
  expect(await rogue.send(['card'], card, { key })).toMatchObject(refusal('has no cardNumber'));
});

test('a page that poses as a field can neither add a parcel nor take one', async ({ rogue }) => {
  await rogue.filledCard();
  const values = { cardNumber: { value: CARD.cardNumber, error: null } };
  const forged = { fields: [values], parcels: [{ values }] };
  expect(await rogue.send([], card, forged)).toMatchObject(refusal('has no cardNumber'));

  expect(await rogue.call('card', 'share', '$', 0)).toEqual({});
  for (const id of ['card', 'coordinator']) {
    for (const method of ['pack', 'take', 'put', 'field.values', 'desk.reveal'])
      expect(await rogue.call(id, method, '$')).toMatchObject({ penpalCode: 'METHOD_NOT_FOUND' });
  }
});

test('the frames load under allowed origins only, at every level', async ({
  rogue,
  page,
  site,
  vault,
}) => {
  const key = await vault.createPublicKey({ allowed_origins: [site.origin] });
  const urlOf = (name, key) => `${vault.url}/v1/frames/${name}?key=${key}`;
  expect(await originOf(await embed(page, urlOf('field', key)))).toBe(vault.url);
  expect(await originOf(await embed(page, urlOf('field', vault.privateKey)))).toBe('null');

  const blank = site.publish('<body>');
  await rogue.page.goto(blank.replace('localhost', '127.0.0.1'));
  for (const name of ['field', 'card', 'text', 'display', 'coordinator'])
    expect(await originOf(await embed(page, urlOf(name, key))), name).toBe('null');
  const allowedChild = await embed(page, blank);
  expect(await originOf(await embed(allowedChild, urlOf('field', key)))).toBe('null');
});

test('a frame that was sent elsewhere is told nothing', async ({ shop, page, site }) => {
  await (await shop.mount('cvc', 'cvv')).fill(CARD.cvv);
  const poser = site.publish(`<script>
    onmessage = ({ data }) => {
      top.caught.add(data.type);
      if (data.type === 'SYN') top.postMessage({ ...data, participantId: '!' }, '*');
    };
  </script>`);
  await page.evaluate((url) => {
    const frame = container('cvc').firstChild.contentWindow;
    window.caught = new Set();
    // Arrives after whatever the SDK makes of the poser's answer.
    addEventListener('message', ({ data }) => {
      if (data.participantId === '!') setTimeout(() => frame.postMessage({ type: 'END' }, '*'));
    });
    frame.location = url;
  }, poser);
  // A frame greets any origin, with a message that holds nothing.
  await expect.poll(() => page.evaluate(() => [...window.caught])).toEqual(['SYN', 'END']);
});

test("no other reply of the vault runs on the frames' origin", async ({ page, site, vault }) => {
  const destination_url = site.publish('<script>document.title = "ran"</script>', {
    'content-security-policy': "script-src 'unsafe-inline'",
  });
  const body = { name: 'Inbound', destination_url, require_auth: false };
  const { key } = await vault.call('POST', '/proxies', { key: vault.managementKey, body });
  const paths = [
    `/proxy?bt-proxy-key=${key}`,
    '/v1/elements.js',
    '/v1/fonts/%3Cscript%3E.html',
    '/v1/frames/field?key=%3Cscript%3E',
    '/%zz',
  ];
  const statuses = [];
  for (const path of paths) {
    statuses.push((await page.goto(vault.url + path)).status());
    expect([await originOf(page), await page.title()], path).toEqual(['null', '']);
  }
  expect(statuses).toEqual([200, 200, 404, 401, 400]);
});
