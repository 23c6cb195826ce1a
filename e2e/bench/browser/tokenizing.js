const CARD = { number: '4242424242424242', expiry: '1230', cvc: '123' };

/** A quick typist's pause between two keys. */
const PAUSE_MS = 60;

/**
 * Types a card into a fresh form, which pays as soon as it hears of the last key. Returns the
 * milliseconds from then until the reply.
 */
export async function timePayment(browser, url) {
  const context = await browser.newContext();
  try {
    const page = await context.newPage();
    await page.goto(url);
    await page.evaluate(() => window.ready);
    await page.evaluate((keyCount) => {
      let heard = 0;
      window.paid = new Promise((resolve, reject) => {
        window.onEdit = () => {
          if (++heard !== keyCount) return;
          const start = performance.now();
          window.pay().then(() => resolve(performance.now() - start), reject);
        };
      });
    }, Object.values(CARD).join('').length);
    for (const [id, keys] of Object.entries(CARD)) {
      const input = page.frameLocator(`#${id} iframe`).locator('[data-cloister-field]');
      await input.pressSequentially(keys, { delay: PAUSE_MS });
    }
    return await page.evaluate(() => window.paid);
  } finally {
    await context.close();
  }
}
