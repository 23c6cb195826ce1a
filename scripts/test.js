import { parseArgs } from 'node:util';
import { ensureChromium, playwrightCli } from './setup/chromium.js';
import { ENGINES, ensureEngines } from './setup/engines.js';
import { ensurePostgres } from './setup/postgres.js';
import { attempt, stop } from './setup/run.js';
import { prepareWorkspace } from './setup/workspace.js';

const { values } = parseArgs({ options: { all: { type: 'boolean' }, wider: { type: 'boolean' } } });

prepareWorkspace();

/** @param {string[]} names */
const projects = (...names) => [...names.map((name) => `--project=${name}`), '--reporter=dot'];
const vitest = ['node_modules/vitest/vitest.mjs', 'run'];
const playwright = [playwrightCli(), 'test', '--config'];

/** These need only Node, and a Chromium that it can fetch. */
const BASIC = {
  'unit tests': [...vitest, ...projects('node', 'jsdom', 'react-18')],
  'Chromium tests': [...playwright, 'e2e', ...projects('browser', 'checkout', 'isolation')],
};
const WIDER = {
  'tests on PostgreSQL': [...vitest, ...projects('postgres')],
  'Firefox and WebKit tests': [...playwright, 'e2e/engines', ...projects(...ENGINES)],
  'install tests': [...playwright, 'e2e', ...projects('install')],
};

const runsWider = values.all || values.wider;
if (runsWider) {
  ensurePostgres();
  ensureEngines(ENGINES);
}
const env = {
  CHROMIUM_PATH: ensureChromium(),
  // Vitest would colour each dot, even in a file.
  ...(!process.stdout.isTTY && { NO_COLOR: '1' }),
};

const suites = { ...(!values.wider && BASIC), ...(runsWider && WIDER) };
for (const [name, args] of Object.entries(suites)) {
  console.log(`\nRunning the ${name}…`);
  if (!attempt(process.execPath, args, env)) stop(`The ${name} failed.`);
}
