import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { attemptQuietly, ROOT, stop } from './run.js';
import { findOnPath, installSystemPackages, isExecutable } from './system.js';

// The shell is Chromium without its user interface, and opens a tab for less.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome-stable',
  'google-chrome',
];
const PACKAGES = ['chromium-headless-shell', 'fonts-liberation'];

const requireInE2e = createRequire(join(ROOT, 'e2e/package.json'));

/**
 * A browser can be there and yet not start: a download may lack the system's libraries, and
 * Ubuntu's `chromium-browser` may be a stub.
 * @param {string | undefined} path
 * @returns {string | undefined}
 */
function ifItRuns(path) {
  if (!path || !isExecutable(path)) return undefined;
  return process.platform === 'win32' || spawnSync(path, ['--version']).status === 0
    ? path
    : undefined;
}

/** @returns {string | undefined} */
function findInstalled() {
  /** @type {{ chromium: { executablePath: () => string } }} */
  const { chromium } = requireInE2e('@playwright/test');
  return ifItRuns(findOnPath(NAMES)) ?? ifItRuns(chromium.executablePath());
}

/**
 * Works before the workspace is installed, so it does not know of Playwright's own download.
 * @returns {string[]}
 */
export function missingChromiumPackages() {
  return process.env.CHROMIUM_PATH || ifItRuns(findOnPath(NAMES)) ? [] : PACKAGES;
}

/** @returns {string} */
export function playwrightCli() {
  return requireInE2e.resolve('@playwright/test/cli');
}

/**
 * The path of a Chromium for the browser tests. Installs one if there is none.
 * @returns {string}
 */
export function ensureChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen)
    return (
      ifItRuns(chosen) ?? stop(`CHROMIUM_PATH is ${chosen}, which is not a browser that runs.`)
    );

  const installers = [
    () => attemptQuietly(process.execPath, [playwrightCli(), 'install', '--no-shell', 'chromium']),
    () => installSystemPackages(PACKAGES),
    () => installSystemPackages(['chromium']),
  ];
  let path = findInstalled();
  for (const install of installers) {
    if (path) break;
    console.log('No Chromium was found. Installing one…');
    if (install()) path = findInstalled();
  }
  return (
    path ??
    stop(
      [
        'The browser tests need Chromium, and none could be installed. Run one of these, then npm test again:',
        '  sudo apt-get install chromium',
        '  cd e2e && npx playwright install --with-deps chromium',
        '  export CHROMIUM_PATH=/path/to/chrome',
      ].join('\n'),
    )
  );
}
