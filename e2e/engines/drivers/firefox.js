import { launch } from 'puppeteer-core';
import { findFirefox } from '../../../scripts/setup/engines.js';

const NO_BACKGROUND_CONNECTIONS = {
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.provider.mozilla.updateURL': '',
  'browser.topsites.contile.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

const through = ({ host, port }) => ({
  'network.proxy.type': 1,
  'network.proxy.http': host,
  'network.proxy.http_port': port,
  'network.proxy.ssl': host,
  'network.proxy.ssl_port': port,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
});

/**
 * Starts the system's Firefox, which Playwright cannot drive, over WebDriver BiDi. Puppeteer puts
 * all sites in one process, as BiDi's keys do not reach a frame in another.
 */
export async function startFirefox(proxy) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    // A release build heeds `services.settings.server` only with this.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: { ...NO_BACKGROUND_CONNECTIONS, ...through(proxy) },
  });
  const page = await browser.newPage();

  return {
    open: (url) => page.goto(url),
    run: (script, ...args) => page.evaluate(script, ...args),
    async runInFrame(selector, script, ...args) {
      const frame = await (await page.$(selector)).contentFrame();
      return frame.evaluate(script, ...args);
    },
    clickAt: ({ x, y }) => page.mouse.click(x, y),
    async press(chords) {
      for (const keys of chords) {
        for (const key of keys) await page.keyboard.down(key);
        for (const key of keys.toReversed()) await page.keyboard.up(key);
      }
    },
    close: () => browser.close(),
  };
}
