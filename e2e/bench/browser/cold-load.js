/** Milliseconds from the start of navigation to three ready fields, with no cache or connection. */
export async function timeColdLoad(browser, url) {
  const context = await browser.newContext();
  try {
    const page = await context.newPage();
    // A new window keeps the browser busy for a while, which is no part of loading a page.
    await page.waitForTimeout(500);
    await page.goto(url);
    return await page.evaluate(() => window.ready);
  } finally {
    await context.close();
  }
}
