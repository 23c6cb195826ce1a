import { test as base, expect } from '../support/fixtures.js';
import { startDeadEnd } from './drivers/dead-end.js';
import { startFirefox } from './drivers/firefox.js';
import { startWebKit } from './drivers/webkit.js';
import { Shopper } from './shopper.js';

const DRIVERS = { firefox: startFirefox, webkit: startWebKit };

export const test = base.extend({
  driver: [
    async ({ browserName }, use) => {
      const proxy = await startDeadEnd();
      const driver = await DRIVERS[browserName](proxy);
      await use(driver);
      await driver.close();
      proxy.close();
    },
    { scope: 'worker', timeout: 90_000 },
  ],

  shopper: ({ driver, site, vault }, use) => use(new Shopper(driver, site, vault)),
});

export { expect };
