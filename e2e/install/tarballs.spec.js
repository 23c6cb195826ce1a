import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { expect, test } from '@playwright/test';
import { publint } from 'publint';
import { publicPackages } from '../../scripts/packaging/packages.js';
import { Shop, VISA, VISA_DATA } from '../support/shop.js';
import { describeCheckout } from './checkout/suite.js';
import { Folder, ROOT, run, versionsIn } from './folder.js';
import { testTutorial } from './tutorial.js';

const NAMES = publicPackages().map(({ name }) => name);
const KIT = 'The test kit protects nothing';

/** The app's other packages, at the versions that this folder of the workspace has. */
const TOOLS = {
  '.': ['typescript', 'vite'],
  'packages/react': ['react', 'react-dom', '@types/react', '@types/react-dom'],
};

/** For the apps that use the tags. Each has a command that prints its type errors, and their places. */
const FRAMEWORKS = {
  vue: {
    packages: ['vue@3.5.48', 'vue-tsc@3.4.4', '@vitejs/plugin-vue@6.1.2'],
    check: ['vue-tsc', '--project', 'vue', '--pretty', 'false'],
    place: /^vue\/(\S+)\((\d+),\d+\): error/gm,
  },
  svelte: {
    packages: ['svelte@5.63.0', 'svelte-check@4.8.2', '@sveltejs/vite-plugin-svelte@7.4.0'],
    check: ['svelte-check', '--workspace', 'svelte', '--output', 'machine'],
    place: /ERROR "(\S+)" (\d+):/g,
  },
};

let packed, app, vault;
const tarballs = () => readdirSync(packed.path).map((file) => join(packed.path, file));
const installed = (...path) => join(app.path, 'node_modules', ...path);
const read = (...path) => readFileSync(join(...path), 'utf8');

const toolsOf = (folder) => versionsIn(folder, ...TOOLS[folder]);

const writeSettings = (folder) =>
  writeFileSync(
    join(folder, '.env'),
    `VITE_VAULT_URL=${vault.url}\nVITE_PUBLIC_KEY=${vault.publicKey}\n`,
  );

function textBelow(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => read(parentPath, name))
    .join('\n');
}

async function whileServing(outDir, use) {
  const vite = await import(pathToFileURL(installed('vite/dist/node/index.js')).href);
  const server = await vite.preview({ root: app.path, build: { outDir }, preview: { port: 0 } });
  await use(server.resolvedUrls.local[0]).finally(() => server.close());
}

function writePage(folder, html) {
  mkdirSync(join(app.path, folder));
  writeFileSync(join(app.path, folder, 'index.html'), html);
}

// One worker runs them all, so that they share one install.
test.describe.configure({ mode: 'default' });

test.beforeAll(async () => {
  [packed, app] = [new Folder(), new Folder()];
  await run(ROOT, 'npm', 'run', 'pack', '--', packed.path);
  await app.install(...tarballs(), ...Object.keys(TOOLS).flatMap(toolsOf));
  cpSync(join(import.meta.dirname, 'app'), app.path, { recursive: true });
  vault = await app.startVault();
});

test.afterAll(() => Promise.all([packed.dispose(), app.dispose()]));

test('the tarballs are clean under publint and arethetypeswrong', async () => {
  expect(tarballs()).toHaveLength(NAMES.length);
  for (const file of tarballs()) {
    const bytes = new Uint8Array(readFileSync(file));
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
    const { problems = [] } = await checkPackage(createPackageFromTarballData(bytes));
    expect([...messages, ...problems], file).toEqual([]);
  }
});

test('each package has its licences and names no private package', () => {
  for (const name of NAMES) {
    const named = textBelow(installed(name)).match(/@cloister\/[\w-]+|workspace:/g) ?? [];
    expect(named.filter((other) => !NAMES.includes(other))).toEqual([]);
    expect(readdirSync(installed(name))).toEqual(expect.arrayContaining(['LICENSE', 'README.md']));
  }
  for (const name of ['cloister', '@cloister/elements']) {
    const notices = read(installed(name, 'dist/THIRD-PARTY-NOTICES.md'));
    for (const library of ['regexpp', 'credit-card-type']) expect(notices).toContain(library);
  }
});

test("React's entries are client modules", () => {
  for (const file of ['index.js', 'index.cjs', 'testing.js', 'testing.cjs'])
    expect(read(installed('@cloister/react/dist', file))).toMatch(/^['"]use client['"]/);
  for (const file of ['react.js', 'react.cjs'])
    expect(read(installed('@cloister/checkout/dist', file))).toMatch(/^['"]use client['"]/);
});

for (const entry of [
  '@cloister/checkout',
  '@cloister/checkout/react',
  '@cloister/checkout/challenge',
  '@cloister/node',
  '@cloister/elements/form',
]) {
  test(`${entry} can be loaded on a server`, async () => {
    const code = `require('${entry}'); import('${entry}').then(() => console.log('ok'))`;
    expect(await app.run('node', '--eval', code)).toBe('ok\n');
  });
}

test('the entries share one error class, imported or required', async () => {
  expect(await app.run('node', 'shared-class.cjs')).toBe('import true\nrequire true\n');
});

test('a React app type-checks, builds without the kit, and tokenizes a card', async ({ page }) => {
  writeSettings(app.path);
  await Promise.all([app.npx('tsc'), app.npx('vite', 'build')]);
  expect(textBelow(installed('@cloister/elements'))).toContain(KIT);
  expect(textBelow(join(app.path, 'dist'))).not.toMatch(new RegExp(`${KIT}|failNextRequest`));

  await whileServing('dist', async (url) => {
    await page.goto(url);
    await new Shop(page).fillCard(VISA);
    await page.getByRole('button', { name: 'Pay' }).click();
    await expect(page.getByRole('status')).not.toBeEmpty();
    expect(await vault.reveal(await page.getByRole('status').textContent())).toEqual(VISA_DATA);
  });
});

for (const kit of ['@cloister/elements/testing', '@cloister/react/testing']) {
  test(`a production build that imports ${kit} fails`, async () => {
    const root = kit.replaceAll(/\W/g, '');
    writePage(root, `<script type="module">import '${kit}';</script>`);
    await expect(app.npx('vite', 'build', root)).rejects.toThrow(
      'the-test-kit-is-not-for-production',
    );
  });
}

test('a page loads the pinned script under its integrity hash', async ({ page }) => {
  const { path, integrity } = await vault.call('GET', '/v1/elements.json');
  writePage(
    'pinned',
    `<script src="${vault.url}${path}" integrity="${integrity}" crossorigin="anonymous"></script>`,
  );
  await whileServing('pinned', (url) => page.goto(url));
  expect(await page.evaluate(() => typeof window.Cloister)).toBe('function');
});

test.describe('the tags', () => {
  // A folder of their own, so that the React app shows the types to need neither framework.
  let folder;

  test.beforeAll(async () => {
    folder = new Folder();
    const elements = tarballs().find((file) => file.includes('cloister-elements'));
    const packages = Object.values(FRAMEWORKS).flatMap((it) => it.packages);
    await folder.install(elements, ...toolsOf('.'), ...packages);
    cpSync(join(import.meta.dirname, 'frameworks'), folder.path, { recursive: true });
  });

  test.afterAll(() => folder.dispose());

  for (const [name, { check, place }] of Object.entries(FRAMEWORKS)) {
    test(`have types in ${name} that refuse each wrong line, and no other`, async () => {
      const file = `wrong.${name}`;
      const marked = read(folder.path, name, file)
        .split('\n')
        .flatMap((line, index) => (line.includes('<cloister-') ? `${file}:${index + 1}` : []));
      const output = await folder.npx(...check).catch(({ message }) => message);
      const found = [...output.matchAll(place)].map(([, path, line]) => `${path}:${line}`);
      expect([...new Set(found)], output).toEqual(marked);
    });

    test(`tokenize in a ${name} app, through its renders`, async ({ page }) => {
      const errors = [];
      page.on('pageerror', ({ message }) => errors.push(message));
      page.on('console', (it) => it.text().startsWith('Cloister') && errors.push(it.text()));
      writeSettings(join(folder.path, name));
      await folder.npx('vite', 'build', name);

      await whileServing(join(folder.path, name, 'dist'), async (url) => {
        const shop = new Shop(page);
        await page.goto(url);
        await shop.fillCard({ number: '5555555555554444' });
        await expect(page.getByText('This card brand is not accepted.')).toBeVisible();
        await shop.fillCard(VISA);
        await expect(page.getByRole('heading')).toHaveText('Visa');
        await expect(shop.input('cvc')).toHaveAttribute('placeholder', 'Visa code');
        await page.getByLabel('Order').fill('A-17');
        await page.getByRole('button', { name: 'Pay' }).click();

        await expect(page.getByRole('status')).toHaveText(/^1 /);
        const [, id] = (await page.getByRole('status').textContent()).split(' ');
        const token = await vault.call('GET', `/tokens/${id}`);
        expect(token).toMatchObject({ data: VISA_DATA, metadata: { order: 'A-17' } });

        await page.getByLabel('Pay later').check();
        await page.getByRole('button', { name: 'Pay' }).click();
        await expect(page.getByRole('status')).toHaveText('2 null');
        await expect(page.locator('iframe')).toHaveCount(0);
      });
      expect(errors).toEqual([]);
    });
  }
});

describeCheckout(() => ({ tarballs: tarballs(), vault }));
testTutorial(() => ({ app, vault }));
