import { findViolations } from '../support/axe.js';
import { expect, test } from '../support/fixtures.js';

const hrefsOf = (links) => links.evaluateAll((all) => all.map(({ href }) => href));

test('each page of the demo links to a guide that the demo serves', async ({ page, vault }) => {
  await page.goto(vault.demoUrl);
  const pages = await hrefsOf(page.getByRole('navigation', { name: 'Demo pages' }).locator('a'));
  expect(pages.length).toBeGreaterThan(5);
  for (const url of pages) {
    await page.goto(url);
    await page.getByRole('link', { name: 'Guide to this page' }).click();
    await expect(page, url).toHaveTitle(/^\w.* · Cloister manual$/);
  }
});

test('every link in the served manual leads to a page and an anchor', async ({ vault }) => {
  const texts = new Map();
  const links = new Set([`${vault.demoUrl}/manual/README.html`]);
  for (const link of links) {
    const [url, anchor] = link.split('#');
    if (!texts.has(url)) {
      const reply = await fetch(url);
      expect(reply.status, url).toBe(200);
      texts.set(url, await reply.text());
      for (const [, href] of texts.get(url).matchAll(/<(?:a href|img src)="([^"]+)"/g)) {
        const target = new URL(href, url).href;
        if (target.startsWith(`${vault.demoUrl}/manual/`)) links.add(target);
      }
    }
    if (anchor) expect(texts.get(url).includes(`id="${anchor}"`), link).toBe(true);
  }
  expect(texts.size).toBeGreaterThan(40);
});

test('a guide fits a phone, and is accessible', async ({ page, vault }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await page.goto(`${vault.demoUrl}/manual/docs/guides/checkout.html`);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await findViolations(page)).toEqual([]);
});
