import { ensureChromium, playwrightCli } from './setup/chromium.js';
import { ensurePostgres } from './setup/postgres.js';
import { attempt, stop } from './setup/run.js';
import { prepareWorkspace } from './setup/workspace.js';

prepareWorkspace();
ensurePostgres();
const env = { CHROMIUM_PATH: ensureChromium() };

if (!attempt(process.execPath, ['node_modules/vitest/vitest.mjs', 'run'], env))
  stop('The unit tests failed.');
if (!attempt(process.execPath, [playwrightCli(), 'test', '--config', 'e2e'], env))
  stop('The browser tests failed.');
