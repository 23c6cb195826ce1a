import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from '../support/fixtures.js';
import { Shop } from '../support/shop.js';

test('a copy button takes allowClipboard, a border, a radius and a cursor', async ({
  shop,
  page,
}) => {
  const warnings = [];
  page.on(
    'console',
    (message) => message.text().startsWith('Cloister') && warnings.push(message.text()),
  );
  await shop.open({ options: { allowClipboard: true } });
  const base = {
    border: '3px dashed rgb(1, 2, 3)',
    borderRadius: 20,
    cursor: 'copy',
    ':hover': { borderColor: 'rgb(4, 5, 6)' },
  };
  const button = await shop.mount('copy', 'copyButton', { allowClipboard: true, style: { base } });
  const look = () =>
    button.evaluate((it) => {
      const { border, borderRadius } = getComputedStyle(it.parentElement, '::after');
      return [border, borderRadius, getComputedStyle(it).cursor];
    });
  await page.mouse.move(0, 0);
  await expect.poll(look).toEqual([base.border, '20px', 'copy']);
  await button.hover();
  await expect.poll(look).toEqual(['3px dashed rgb(4, 5, 6)', '20px', 'copy']);
  expect(warnings).toEqual([]);

  await shop.mount('text', 'text', { style: { base: { border: 0 } } });
  expect(warnings).toEqual([expect.stringContaining('style.base.border')]);
});

test('under cloister dev, a refused expression prints a command that allows it for good', async ({
  page,
  site,
  ownVault: vault,
}) => {
  // It starts the vault twice and the command three times, one after another.
  test.slow();
  const shop = new Shop(page, site, vault);
  await shop.mount('note', 'text', { value: 'abc' });
  const masks = ["{{ data | append: '$HOME `id`' }}", '-{{ data }}\n\x1b[2J'];
  const create = (more) =>
    page.evaluate(
      (more) =>
        failureOf(() => cloister.tokens.create({ type: 'token', data: elements.note, ...more })),
      more,
    );

  const wishes = [{ mask: masks[0] }, { mask: masks[1] }, { deduplicate_token: true }];
  for (const [index, wish] of wishes.entries()) {
    expect((await create(wish)).status).toBe(403);
    const commands = () => vault.log.match(/CLOISTER_DATA_DIR=.*apps update.*/g) ?? [];
    await expect.poll(commands).toHaveLength(index + 1);
    await promisify(exec)(commands().at(-1), { shell: 'bash' });
  }
  expect(vault.log).not.toContain('\x1b');

  await vault.stop();
  await vault.start();
  for (const wish of wishes) expect(await create(wish)).toHaveProperty('unexpectedSuccess');
});
