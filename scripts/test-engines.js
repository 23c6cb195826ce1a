import { playwrightCli } from './setup/chromium.js';
import { ENGINES, ensureEngines } from './setup/engines.js';
import { attempt, stop } from './setup/run.js';
import { prepareWorkspace } from './setup/workspace.js';

const named = process.argv.slice(2);
const unknown = named.find((name) => !ENGINES.includes(name));
if (unknown)
  stop(`There is no engine "${unknown}". Name ${ENGINES.join(' or ')}, or none for all.`);
const engines = named.length > 0 ? named : ENGINES;

ensureEngines(engines);
prepareWorkspace();

const projects = engines.map((engine) => `--project=${engine}`);
if (!attempt(process.execPath, [playwrightCli(), 'test', '--config', 'e2e/engines', ...projects]))
  stop('The engine tests failed.');
