import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stop } from './run.js';
import { findOnPath, installSystemPackages, isExecutable } from './system.js';

/** Debian and Ubuntu keep each version's server here, off PATH. */
const VERSIONS_FOLDER = '/usr/lib/postgresql';

export const HOW_TO_INSTALL = [
  'The tests on PostgreSQL need its programs (not a running server). Run one of these, and try again:',
  '  sudo apt-get install postgresql',
  '  sudo dnf install postgresql-server',
  '  brew install postgresql@17 && brew link postgresql@17',
].join('\n');

/**
 * The folder of PostgreSQL's programs: the one on PATH, or else the newest installed.
 * @returns {string | undefined}
 */
export function findPostgres() {
  const onPath = findOnPath(['initdb']);
  const versions = existsSync(VERSIONS_FOLDER) ? readdirSync(VERSIONS_FOLDER) : [];
  const folders = versions
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(VERSIONS_FOLDER, version, 'bin'));
  if (onPath) folders.unshift(dirname(realpathSync(onPath)));
  return folders.find((folder) =>
    ['initdb', 'postgres', 'psql'].every((name) => isExecutable(join(folder, name))),
  );
}

/** Installs PostgreSQL's programs if they are missing. */
export function ensurePostgres() {
  if (findPostgres()) return;
  console.log('No PostgreSQL was found. Installing it…');
  if (!installSystemPackages(['postgresql']) || !findPostgres()) stop(HOW_TO_INSTALL);
}
