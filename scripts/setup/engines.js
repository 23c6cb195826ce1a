import { stop } from './run.js';
import { findOnPath, installSystemPackages, isExecutable } from './system.js';

/** @returns {string | undefined} */
export function findFirefox() {
  const chosen = process.env.FIREFOX_PATH;
  if (!chosen) return findOnPath(['firefox-esr', 'firefox']);
  return isExecutable(chosen) ? chosen : stop(`FIREFOX_PATH is ${chosen}, which is not a program.`);
}

/**
 * The Debian packages that each engine's tests need, with how to find what they hold.
 * @type {Record<string, Record<string, () => string | undefined>>}
 */
const PACKAGES = {
  firefox: { 'firefox-esr': findFirefox },
  webkit: {
    'webkit2gtk-driver': () => findOnPath(['WebKitWebDriver']),
    xvfb: () => findOnPath(['Xvfb']),
  },
};

export const ENGINES = Object.keys(PACKAGES);

/**
 * @param {string[]} engines
 * @returns {string[]}
 */
export function missingEnginePackages(engines) {
  return engines
    .flatMap((engine) => Object.entries(PACKAGES[engine] ?? {}))
    .flatMap(([name, find]) => (find() ? [] : name));
}

/**
 * Installs what these engines lack, or stops and says how to.
 * @param {string[]} engines
 */
export function ensureEngines(engines) {
  const missing = missingEnginePackages(engines);
  if (missing.length === 0) return;
  if (installSystemPackages(missing) && missingEnginePackages(engines).length === 0) return;
  stop(
    [
      'A browser for these tests is missing, and could not be installed. On Debian, run this and try again:',
      `  sudo apt-get install --no-install-recommends ${missing.join(' ')}`,
      'The WebKit tests need Linux. Elsewhere, test Firefox alone:',
      '  FIREFOX_PATH=/path/to/firefox npm run test:engines firefox',
    ].join('\n'),
  );
}
