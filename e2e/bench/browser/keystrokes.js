const NUMBER = '4242424242424242';

/** A quick typist's pause between two keys. */
const PAUSE_MS = 60;

/**
 * Opens a form, and returns a function that types a card number into it. That returns, for each
 * digit, the milliseconds from the key event's creation to the listener in the page.
 */
export async function openForTyping(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  await page.evaluate(() => window.ready);
  const input = page.frameLocator('#number iframe').locator('[data-cloister-field]');

  // The page and the frame have a clock each, and `timeOrigin` puts both on the system's.
  await input.evaluate((element) => {
    element.addEventListener('keydown', ({ timeStamp }) => {
      window.times.push(performance.timeOrigin + timeStamp);
    });
  });
  await page.evaluate(() => {
    window.times = [];
    window.onEdit = () => window.times.push(performance.timeOrigin + performance.now());
  });
  const takeTimes = () => {
    const { times } = window;
    window.times = [];
    return times;
  };

  return async function typeNumber() {
    await input.fill('');
    await input.evaluate(takeTimes);
    await page.waitForTimeout(500);
    await page.evaluate(takeTimes);

    await page.keyboard.type(NUMBER, { delay: PAUSE_MS });
    await page.waitForFunction((count) => window.times.length >= count, NUMBER.length);
    const pressed = await input.evaluate(takeTimes);
    const heard = await page.evaluate(takeTimes);
    if (heard.length !== pressed.length)
      throw new Error(`${pressed.length} keys gave ${heard.length} events.`);
    return heard.map((time, index) => time - pressed[index]);
  };
}
