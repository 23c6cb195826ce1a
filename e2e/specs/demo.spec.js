import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eavesdrop } from '../support/eavesdrop.js';
import { expect, test } from '../support/fixtures.js';
import { Shop, VISA_DATA } from '../support/shop.js';

async function pay(page, { number, expiry, cvc }) {
  const shop = new Shop(page);
  await shop.input('number').pressSequentially(number);
  await shop.input('expiry').pressSequentially(expiry);
  await shop.input('cvc').pressSequentially(cvc);
  await page.getByRole('button', { name: /^Pay/ }).click();
}

async function shownToken(page) {
  await expect(page.getByRole('status')).toContainText('Your card is now token');
  return JSON.parse(await page.locator('#token').textContent());
}

test('a typed card becomes a token that the private key reads after a restart', async ({
  page,
  ownVault,
}) => {
  await page.goto(ownVault.demoUrl);
  await pay(page, { number: '4242 4242 4242 4242', expiry: '12/30', cvc: '123' });

  const token = await shownToken(page);
  expect(token.data).toEqual({
    number: 'XXXXXXXXXXXX4242',
    expiration_month: 12,
    expiration_year: 2030,
  });
  await expect(page.locator('#brand')).toHaveText('Visa');
  await expect(page.locator('#events [data-event=ready]')).toHaveCount(3);

  const { privateKey } = ownVault;
  await ownVault.stop();
  await ownVault.start();
  expect((await ownVault.call('GET', `/tokens/${token.id}`, { key: privateKey })).data).toEqual(
    VISA_DATA,
  );
});

for (const [number, outcome] of [
  ['5555555555554444', 'approved'],
  ['4000000000000002', 'declined'],
]) {
  test(`a typed card reaches the processor through the proxy, and is ${outcome}`, async ({
    page,
    vault,
  }) => {
    await page.goto(vault.demoUrl);
    await pay(page, { number, expiry: '1230', cvc: '123' });

    const token = await shownToken(page);
    await expect(page.getByRole('status')).toContainText(`Payment ${outcome}.`);
    const charge = JSON.parse(await page.locator('#charge').textContent());
    expect(charge).toMatchObject({ outcome, amount: 4200, last4: number.slice(-4) });
    expect(await page.content()).not.toContain(number);

    const log = await vault.call('GET', `/logs?entity_type=token&entity_id=${token.id}`, {
      key: vault.managementKey,
    });
    const seen = log.data.map(({ operation, message }) => `${operation} ${message}`);
    expect(seen).toEqual(expect.arrayContaining(['read mask', 'use reveal']));
  });
}

test('the number is in none of the page, its messages or requests, the database or the log', async ({
  page,
  ownVault,
}) => {
  const number = '4539578763621486';
  // The two digits after the BIN and the four after those, with any separators.
  const hiddenDigits = /8\W?7\W?6\W?3\W?6\W?2/;
  const requests = [];
  const consoleLines = [];
  page.on('request', (request) => requests.push(request));
  page.on('console', (message) => consoleLines.push(message.text()));
  await page.addInitScript(eavesdrop);

  await page.goto(ownVault.demoUrl);
  await pay(page, { number, expiry: '1230', cvc: '123' });
  const token = await shownToken(page);
  expect((await ownVault.reveal(token.id)).number).toBe(number);

  const traffic = async (isWanted) => {
    const texts = requests.filter(isWanted).map(async (request) => {
      const body =
        request.resourceType() === 'fetch' ? await (await request.response()).text() : '';
      return [request.url(), request.postData(), body];
    });
    return JSON.stringify(await Promise.all(texts));
  };
  const isOfPage = (request) => request.frame() === page.mainFrame();
  const files = readdirSync(ownVault.dataDir, { withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const places = {
    dom: await page.content(),
    messages: (await page.evaluate(() => window.overheard)).join('\n'),
    requests: await traffic(isOfPage),
    files: files.map(({ name }) => readFileSync(join(ownVault.dataDir, name), 'latin1')).join('\n'),
  };

  // Each recording holds the token's id, so each did see what went on. The pattern works too.
  for (const [name, text] of Object.entries(places)) {
    expect(text.includes(token.id), `${name} has the token`).toBe(true);
    expect(hiddenDigits.test(text), `${name} has the number`).toBe(false);
  }
  expect(await traffic((request) => !isOfPage(request))).toMatch(hiddenDigits);
  expect(consoleLines.join('\n')).not.toMatch(hiddenDigits);

  await ownVault.stop();
  expect(ownVault.log).toContain('/tokens');
  expect(ownVault.log).not.toMatch(hiddenDigits);
  expect(ownVault.log).not.toMatch(/key_(public|private|management)_/);
});

test('paying with mistakes shows them and focuses the first', async ({ page, vault }) => {
  await page.goto(vault.demoUrl);
  await pay(page, { number: '4242424242424241', expiry: '0120', cvc: '1' });

  await expect(page.getByRole('status')).toHaveText('Check your card details.');
  await expect(page.locator('.error')).toHaveText([
    'Your card number is not valid.',
    'Your card has expired.',
    'The security code is incomplete.',
  ]);
  await expect(new Shop(page).input('number')).toBeFocused();
});
