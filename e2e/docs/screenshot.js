// Takes the README's picture: the demo's first page, after a payment.
import { fileURLToPath } from 'node:url';
import { ensureChromium } from '../../scripts/setup/chromium.js';
import { prepareWorkspace } from '../../scripts/setup/workspace.js';
import { DevVault } from '../support/dev-vault.js';

const PICTURE = fileURLToPath(new URL('../../docs/demo.png', import.meta.url));
const CARD = { number: '4242424242424242', expiry: '1230', cvc: '123' };

prepareWorkspace();
// Only now is Playwright sure to be installed.
const { chromium } = await import('@playwright/test');
const browser = await chromium.launch({
  executablePath: ensureChromium(),
  // Grey edges on the letters make a smaller file than coloured ones.
  args: ['--disable-lcd-text'],
});
const vault = new DevVault();

try {
  await vault.start();
  const page = await browser.newPage({ viewport: { width: 1160, height: 724 } });
  await page.goto(vault.demoUrl);
  for (const [id, text] of Object.entries(CARD)) {
    const input = page.frameLocator(`#${id} iframe`).locator('[data-cloister-field]');
    await input.pressSequentially(text);
  }
  await page.getByRole('button', { name: /^Pay/ }).click();
  await page.getByText('Payment approved.').waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: PICTURE, animations: 'disabled' });
  console.log(`Wrote ${PICTURE}.`);
} finally {
  await browser.close();
  await vault.dispose();
}
