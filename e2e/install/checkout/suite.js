import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { Folder, versionsIn } from '../folder.js';
import { serveNext } from './next-server.js';

const REACT_19 = ['react', 'react-dom', '@types/react', '@types/react-dom'];
const NEXT_AND_JEST = ['next@16.5.3', 'jest@30.5.2', 'jest-environment-jsdom@30.5.2'];

async function fillCard(page) {
  const card = { 'card-number': '4242424242424242', 'card-expiry': '1240', cvv: '123' };
  for (const [part, value] of Object.entries(card)) {
    const frame = page.locator(`cloister-input-${part}`).frameLocator('iframe');
    await frame.locator('input[data-cloister-field]').fill(value);
  }
}

const click = (page, name) => page.getByRole('button', { name }).click();

/** Type-checks the file, and with it the package's own declarations. */
function check(folder, file) {
  cpSync(join(import.meta.dirname, 'types'), folder.path, { recursive: true });
  const flags = '--noEmit --strict --skipDefaultLibCheck --module nodenext --jsx react-jsx';
  return folder.npx('tsc', ...flags.split(' '), file);
}

/** The checkout's tests. They share the tarballs and the vault that `shared` returns once made. */
export function describeCheckout(shared) {
  const basics = () => [
    ...shared().tarballs.filter((file) => /cloister-(checkout|elements)-/.test(file)),
    ...versionsIn('.', 'typescript'),
  ];

  test.describe("the checkout's types", () => {
    let folder;
    test.beforeAll(() => (folder = new Folder()));
    test.afterAll(() => folder.dispose());

    test('need no React, and npm installs none', async () => {
      await folder.install(...basics());
      expect(existsSync(join(folder.path, 'node_modules/react'))).toBe(false);
      expect(await check(folder, 'dom.ts')).toBe('');
    });

    test('bear a React that has no types', async () => {
      await folder.install(...basics(), 'react@18.3.1');
      expect(await check(folder, 'dom.ts')).toBe('');
    });

    for (const [major, packages] of [
      [18, () => ['react@18.3.1', '@types/react@18.3.12']],
      [19, () => versionsIn('packages/checkout', 'react', '@types/react')],
    ]) {
      test(`refuse each wrong line in React ${major}, imported or required`, async () => {
        await folder.install(...basics(), ...packages());
        for (const file of ['tags.tsx', 'components.tsx', 'required.cts'])
          expect(await check(folder, file)).toBe('');
      });
    }
  });

  test.describe('the checkout in a Next.js app', () => {
    let folder, next, complaints;

    test.beforeAll(async () => {
      folder = new Folder();
      const tools = [
        ...versionsIn('packages/checkout', ...REACT_19),
        ...versionsIn('.', '@types/node'),
      ];
      await folder.install(...basics(), ...tools, ...NEXT_AND_JEST);
      cpSync(join(import.meta.dirname, 'next'), folder.path, { recursive: true });
      next = await serveNext(folder, shared().vault);
    });

    test.afterAll(async () => {
      await next?.stop();
      await folder.dispose();
    });

    test.beforeEach(({ page }) => {
      complaints = [];
      page.on('pageerror', ({ message }) => complaints.push(message));
      page.on('console', (it) => it.type() === 'error' && complaints.push(it.text()));
    });

    test.afterEach(() => expect(complaints).toEqual([]));

    test('pays in a layout that a server component gives', async ({ page }) => {
      await page.goto(next.url);
      await fillCard(page);
      await expect(page.locator('#till.narrow label:visible')).toHaveText(['Your card', /^Expir/]);
      await expect(page.getByText('Welcome aboard.')).toBeHidden();
      await click(page, 'Subscribe');
      await expect(page.getByText('Welcome aboard.')).toBeVisible();
    });

    for (const path of ['/handlers', '/pages-router']) {
      test(`holds, stops and makes a payment through handlers, at ${path}`, async ({ page }) => {
        const heard = page.locator('#heard');
        await page.goto(next.url + path);
        await fillCard(page);
        await click(page, 'Pay $42.00 now');
        await click(page, 'Stop');
        await expect(heard).toHaveText('ready true, held, payment_aborted');
        await click(page, 'Pay $42.00 now');
        await click(page, 'Go on');
        await expect(heard).toHaveText('ready true, held, payment_aborted, held, paid A-17');
      });
    }

    test('misses no event when the pinned script runs before React', async ({ page }) => {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route('**/_next/**', (route) => released.then(() => route.continue()));
      await page.goto(`${next.url}/early`, { waitUntil: 'commit' });
      await expect(page.locator('cloister-checkout [part=loading]')).toBeVisible();
      release();
      await expect(page.locator('#heard')).toHaveText('ready true');
    });

    test('pays as a bare tag', async ({ page }) => {
      await page.goto(`${next.url}/tag`);
      await fillCard(page);
      await click(page, /^Pay/);
      await expect(page.locator('cloister-checkout [part=complete]')).toBeVisible();
    });

    test('runs under Jest, in Node and in jsdom, with no transform', async () => {
      const config = { roots: ['jest'], testRegex: '\\.cjs$', transform: {}, watchman: false };
      const flags = ['--json', '--runInBand', '--config', JSON.stringify(config)];
      const report = JSON.parse(await folder.npx('jest', ...flags));
      expect(report).toMatchObject({ numPassedTests: 2, numTotalTests: 2 });
    });
  });
}
