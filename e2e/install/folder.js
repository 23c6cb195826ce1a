import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DevVault } from '../support/dev-vault.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Resolves to what a command printed, or rejects with it. */
export function run(cwd, program, ...args) {
  // Under a git hook, these would point git at the checkout's own repository.
  // Vite sets NODE_ENV in this process when it serves a build.
  const env = {
    ...process.env,
    GIT_DIR: undefined,
    GIT_INDEX_FILE: undefined,
    NODE_ENV: undefined,
  };
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** These packages, at the versions that a folder of the workspace has. */
export const versionsIn = (folder, ...names) =>
  names.map((name) => {
    const manifest = join(ROOT, folder, 'node_modules', name, 'package.json');
    return `${name}@${JSON.parse(readFileSync(manifest, 'utf8')).version}`;
  });

/** An empty folder outside the checkout, as a user would start from. */
export class Folder {
  path = realpathSync(mkdtempSync(join(tmpdir(), 'cloister-install-')));
  #vault;

  run(...command) {
    return run(this.path, ...command);
  }

  /** Runs an installed command. `--no` keeps npx from fetching one of that name instead. */
  npx(...command) {
    return this.run('npx', '--no', '--', ...command);
  }

  install(...specs) {
    writeFileSync(join(this.path, 'package.json'), '{ "private": true, "type": "module" }');
    // Not --prefer-offline: a stale list of one package's versions can lack what another now needs.
    const flags = ['--engine-strict', '--no-audit', '--no-fund'];
    return this.run('npm', 'install', ...flags, ...specs);
  }

  startVault() {
    this.#vault = new DevVault(['npx', '--no', '--', 'cloister', 'dev'], this.path);
    return this.#vault.start();
  }

  async dispose() {
    await this.#vault?.dispose();
    rmSync(this.path, { recursive: true, force: true });
  }
}
