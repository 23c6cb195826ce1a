import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} env
 * @param {import('node:child_process').StdioOptions} stdio
 */
function spawnInRoot(command, args, env, stdio) {
  return spawnSync(command, args, {
    cwd: ROOT,
    stdio,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
    // On Windows, npm is a batch file.
    shell: process.platform === 'win32' && command === 'npm',
  });
}

/**
 * Runs a command in the project's root, and returns whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {boolean}
 */
export function attempt(command, args, env = {}) {
  return spawnInRoot(command, args, env, 'inherit').status === 0;
}

/**
 * The same, but its output shows only if it fails.
 * @type {typeof attempt}
 */
export function attemptQuietly(command, args, env = {}) {
  const { status, stdout, stderr, error } = spawnInRoot(command, args, env, [
    'ignore',
    'pipe',
    'pipe',
  ]);
  if (status !== 0) console.error(error?.message ?? stdout + stderr);
  return status === 0;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * Runs the pnpm that package.json pins, which npm fetches the first time.
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {boolean}
 */
export function pnpm(args, env) {
  /** @type {{ packageManager: string }} */
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  return attemptQuietly(
    'npm',
    ['exec', '--yes', '--prefer-offline', `--package=${packageManager}`, '--', 'pnpm', ...args],
    env,
  );
}
