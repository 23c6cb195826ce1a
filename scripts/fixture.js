import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensurePostgres } from './setup/postgres.js';
import { attempt, ROOT, stop } from './setup/run.js';
import { prepareWorkspace } from './setup/workspace.js';

/** @type {{ version: string }} */
const { version } = JSON.parse(readFileSync(join(ROOT, 'apps/vault/package.json'), 'utf8'));
const destination = `apps/vault/fixtures/${version}`;

if (existsSync(join(ROOT, destination)) && !process.argv.includes('--replace')) {
  stop(
    `${destination} exists. If ${version} has not been released, run "npm run fixture -- --replace".`,
  );
}

prepareWorkspace();
ensurePostgres();

// Written aside, so that a failure leaves the old fixture as it was.
const draft = mkdtempSync(join(tmpdir(), 'cloister-fixture-'));
process.once('exit', () => rmSync(draft, { recursive: true }));
const vitest = ['node_modules/vitest/vitest.mjs', 'run', 'apps/vault/test/releases/next.test.ts'];
if (!attempt(process.execPath, vitest, { CLOISTER_FIXTURE_DIR: draft }))
  stop('No fixture was written. The cause is above.');

cpSync(draft, join(ROOT, destination), { recursive: true });
console.log(`Wrote ${destination}.`);
