import { expect, test } from '../support/fixtures.js';
import { Shop, VISA_DATA } from '../support/shop.js';

const failed = (code, cause) => ({
  code,
  message: expect.stringMatching(cause),
  isCloisterError: true,
});

const tryMount = (page) =>
  page.evaluate(() => failureOf(() => create('number', 'cardNumber').mount(container('number'))));

test('a key that the vault does not know fails the mount', async ({ shop, page, vault }) => {
  await shop.open({ publicKey: `${vault.publicKey.slice(0, -4)}0000` });
  expect(await tryMount(page)).toMatchObject({
    ...failed('INITIALIZATION_ERROR', /key/),
    status: 401,
  });
  expect(await shop.events('number')).toMatchObject([
    { name: 'error', code: 'INITIALIZATION_ERROR' },
  ]);
  await expect(page.locator('iframe')).toHaveCount(0);
});

test('an origin that is not allowed is named', async ({ shop, page, vault, site }) => {
  await shop.open({
    publicKey: await vault.createPublicKey({ allowed_origins: ['https://shop.example'] }),
  });
  const failure = await tryMount(page);
  expect(failure).toMatchObject({
    ...failed('INITIALIZATION_ERROR', /allowed_origins/),
    status: 403,
  });
  expect(failure.message).toContain(site.origin);
});

test("a page's CSP that blocks the frame is named", async ({ shop, page }) => {
  await shop.open({ headers: { 'content-security-policy': "frame-src 'none'" } });
  expect(await tryMount(page)).toMatchObject(failed('IFRAME_LOAD_ERROR', /frame-src/));
});

test('a stopped vault fails the mount, and mounting again succeeds once it is back', async ({
  page,
  site,
  ownVault,
}) => {
  const shop = new Shop(page, site, ownVault);
  await shop.open();
  await ownVault.stop();
  expect(await tryMount(page)).toMatchObject(failed('IFRAME_LOAD_ERROR', /could not be reached/));

  await ownVault.start();
  await shop.call('number', 'mount', '#number');
  await expect(shop.input('number')).toBeEditable();
});

for (const moment of ['before', 'after']) {
  test(`a vault that stops ${moment} the coordinator has loaded loses nothing typed`, async ({
    page,
    site,
    ownVault,
  }) => {
    const shop = new Shop(page, site, ownVault);
    await shop.mountCard();
    if (moment === 'after') await page.evaluate(() => cloister.tokenize('loads the coordinator'));
    await ownVault.stop();
    await shop.fillCard();

    const failure = await page.evaluate(() =>
      failureOf(() => cloister.tokens.create(cardRequest())),
    );
    expect(failure).toMatchObject(failed('NETWORK_ERROR', /could not be reached/));
    expect(await shop.events('cvc', 'error')).toMatchObject([{ code: 'NETWORK_ERROR' }]);

    await ownVault.start();
    expect(await ownVault.reveal((await shop.tokenizeCard()).id)).toEqual(VISA_DATA);
  });
}

test('a frame that never arrives fails at timeoutMs', async ({ shop, page }) => {
  await shop.open({ options: { timeoutMs: 300 } });
  await page.route('**/v1/frames/field*', () => {});
  expect(await tryMount(page)).toMatchObject(failed('IFRAME_LOAD_ERROR', /within 300 ms/));
});

test('a frame that stops answering fails the call at its deadline', async ({ shop, page }) => {
  const note = await shop.mount('note', 'text');
  await note.evaluate(() => (MessagePort.prototype.postMessage = () => {}));
  await page.evaluate(() => {
    const setRealTimeout = window.setTimeout;
    window.setTimeout = (callback, ms, ...args) => setRealTimeout(callback, ms / 100, ...args);
  });
  expect(await shop.fail('note', 'validate')).toMatchObject(
    failed('POSTMESSAGE_TIMEOUT', /did not answer/),
  );
});

test('a missing, unfit or taken container is named', async ({ shop, page }) => {
  await shop.open({ body: '<input id="plain">' });
  await shop.mount('taken', 'text');
  await page.evaluate(() => void create('note', 'text'));

  expect(await shop.fail('note', 'mount', '#nowhere')).toMatchObject(
    failed('MOUNT_ERROR', /"#nowhere" is not an element/),
  );
  expect(await shop.fail('note', 'mount', '##')).toMatchObject(
    failed('MOUNT_ERROR', /"##" is not an element/),
  );
  expect(await shop.fail('note', 'mount', null)).toMatchObject(
    failed('MOUNT_ERROR', /container is not an element/),
  );
  expect(await shop.fail('note', 'mount', '#plain')).toMatchObject(
    failed('MOUNT_ERROR', /Use a <div>/),
  );
  expect(await shop.fail('note', 'mount', '#taken')).toMatchObject(
    failed('MOUNT_ERROR', /already holds/),
  );
  expect(await shop.events('note', 'error')).toHaveLength(5);
});

test('a second mount is refused, and the first keeps its text', async ({ shop }) => {
  await shop.open({ body: '<div id="other"></div>' });
  const note = await shop.mount('note', 'text');
  await note.fill('kept');
  expect(await shop.fail('note', 'mount', '#other')).toMatchObject(
    failed('MOUNT_ERROR', /already mounted/),
  );
  expect(await shop.storedValueOf('note')).toBe('kept');
});

test('a request with an element that is unmounted, or of another instance, names it', async ({
  shop,
  page,
  vault,
}) => {
  await shop.open();
  const failures = await page.evaluate(async (publicKey) => {
    const foreign = create('foreign', 'text', {}, Cloister(publicKey));
    await foreign.mount(container('foreign'));
    const values = [create('unmounted', 'text'), foreign, document.body];
    return Promise.all(values.map((value) => failureOf(() => cloister.tokenize({ value }))));
  }, vault.publicKey);

  expect(failures).toMatchObject([
    failed('MOUNT_ERROR', /"unmounted" is not mounted/),
    failed('INVALID_CONFIGURATION', /"foreign" belongs to another instance/),
    failed('INVALID_CONFIGURATION', /"value" is neither JSON nor an element/),
  ]);
});

test('an oversized request is refused with the limit', async ({ shop, page }) => {
  await shop.open();
  const failure = await page.evaluate(() =>
    failureOf(() => cloister.tokenize('x'.repeat(1_100_000))),
  );
  expect(failure).toMatchObject({ ...failed('API_ERROR', /\d/), status: 413 });
});

test("a vault on the page's own origin is refused", async ({ shop, page, site }) => {
  await shop.open({ options: { url: site.origin } });
  expect(await tryMount(page)).toMatchObject(failed('INVALID_CONFIGURATION', /another origin/));
});
