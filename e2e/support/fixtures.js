import { test as base, expect } from '@playwright/test';
import { useProxies } from './destination.js';
import { DevVault } from './dev-vault.js';
import { Keyboards } from './keyboards.js';
import { prepareForRoutes, refuseLateRoutes } from './routes.js';
import { Shop } from './shop.js';
import { startSite } from './site.js';

// Playwright reads a fixture's needs from its first parameter, which must be a pattern.
// eslint-disable-next-line no-empty-pattern
async function useVault({}, use) {
  const vault = await new DevVault().start();
  await use(vault);
  await vault.dispose();
}

export const test = base.extend({
  /** Shared by the tests of one worker. */
  vault: [useVault, { scope: 'worker' }],
  /** For a test that stops the vault, or reads its files. */
  ownVault: useVault,

  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],

  /**
   * A new window or process costs Chromium about a second. So a worker keeps one window, whose
   * first tab holds the processes of both sites open, and gives each test a tab.
   */
  sharedContext: [
    async ({ browser, site, vault }, use) => {
      const context = await browser.newContext();
      await new Shop(await context.newPage(), site, vault).mount('keeper', 'cvv');
      await use(context);
      await context.close();
    },
    { scope: 'worker' },
  ],

  /** For tests that add a route once the page is open. It turns the browser's cache off. */
  routesOpenPage: [false, { option: true }],

  /** No test may leave an uncaught error, in the page or in a frame. */
  page: async ({ sharedContext, routesOpenPage }, use) => {
    const page = await sharedContext.newPage();
    if (routesOpenPage) await prepareForRoutes(page);
    else refuseLateRoutes(page);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(page);
    await page.close();
    expect(errors).toEqual([]);
  },

  shop: ({ page, site, vault }, use) => use(new Shop(page, site, vault)),
  proxyTo: useProxies,
  keyboards: ({ page }, use) => use(new Keyboards(page)),
});

export { expect };
