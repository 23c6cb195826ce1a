import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attemptQuietly } from './run.js';

/**
 * @param {string} path
 * @returns {boolean}
 */
export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * The path of the first of these programs that is on PATH.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/**
 * Installs Debian packages, if that needs no password. Returns whether it did.
 * @param {string[]} packages
 * @returns {boolean}
 */
export function installSystemPackages(packages) {
  if (process.getuid?.() !== 0 || !findOnPath(['apt-get'])) return false;
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  return (
    attemptQuietly('apt-get', ['update', '-qq'], env) &&
    attemptQuietly('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], env)
  );
}
