import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { Till } from '../checkout/fixtures.js';
import { ROOT } from './folder.js';

const TUTORIAL = readFileSync(join(ROOT, 'docs/start/tutorial.md'), 'utf8');
const NODE = ['node', '--env-file=.env'];

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Makes an application as the tutorial's production step does, and gives its key. */
async function keyFor(app, vault, name, shopUrl) {
  const [command] = new RegExp(`cloister apps create --name ${name} .*`).exec(
    TUTORIAL.replaceAll('\\\n', ''),
  );
  const args = command.replace('https://shop.example.com', shopUrl).split(/ +/);
  const environment = [
    `CLOISTER_DATA_DIR=${vault.dataDir}`,
    `CLOISTER_MASTER_KEY_FILE=${vault.dataDir}/master.key`,
  ];
  return JSON.parse(
    await app.run('env', '-u', 'DATABASE_URL', ...environment, 'npx', '--no', '--', ...args),
  ).key;
}

/** `installed` gives a folder that has the tarballs, and its vault. */
export function testTutorial(installed) {
  test("the tutorial's shop takes a card, hears of it and charges it again, with its production keys", async ({
    page,
  }) => {
    const { app, vault } = installed();
    const port = await freePort();
    const shopUrl = `http://localhost:${port}`;
    for (const [, code, name] of TUTORIAL.matchAll(/```js\n(\/\/ (\S+)\n[^]*?)```/g))
      writeFileSync(join(app.path, name), code);
    const settings = {
      VAULT_URL: vault.url,
      PRIVATE_KEY: await keyFor(app, vault, 'Shop', shopUrl),
      MANAGEMENT_KEY: await keyFor(app, vault, 'Setup', shopUrl),
      SHOP_URL: shopUrl,
      PORT: port,
    };
    const file = join(app.path, '.env');
    writeFileSync(
      file,
      Object.entries(settings)
        .map((it) => it.join('='))
        .join('\n'),
    );
    appendFileSync(file, await app.run(...NODE, 'register.mjs'));

    const server = spawn(NODE[0], [NODE[1], 'server.mjs'], { cwd: app.path });
    let printed = '';
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (it) => (printed += it));
    try {
      await expect.poll(() => printed).toContain('Open');
      const till = new Till(page);
      await page.goto(shopUrl);
      await page.getByLabel('Save this card').check();
      await till.pay('4000 0000 0000 3220');
      await till.answer('Approve');
      await expect.poll(() => printed).toContain(`Ship order ${page.url().split('/').at(-1)}.`);
      await page.reload();
      await expect(page.getByText('This order is paid.')).toBeVisible();

      const renewed = await app.run(...NODE, 'renew.mjs');
      expect([renewed, await app.run(...NODE, 'renew.mjs')]).toEqual([
        expect.stringContaining('authorized'),
        renewed,
      ]);
      await expect.poll(() => printed).toContain('Ship order renewal-1.');
    } finally {
      server.kill();
    }
  });
}
