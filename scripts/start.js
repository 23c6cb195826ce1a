import { prepareWorkspace } from './setup/workspace.js';

prepareWorkspace();

// The vault runs in this very process, so that a signal meant for `npm start` reaches it.
process.argv.splice(2, 0, 'dev');
await import(new URL('../apps/vault/dist/cli.js', import.meta.url).href);
