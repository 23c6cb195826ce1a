import { createHash } from 'node:crypto';
import type { Clock, Database } from '../../platform/index.js';
import type { Assets } from '../assets/assets.js';
import { findScript, insertScriptIfAbsent } from './queries.js';

/** The scripts that a page can pin. */
export const PINNABLE = ['elements', 'form', 'checkout'] as const;
type Pinnable = (typeof PINNABLE)[number];

const NAME = /^[a-z]+-[\w.+-]+-[0-9a-f]{16}\.js$/;

/** Every build of one script that a vault on this database has served. */
export interface Scripts {
  kind: Pinnable;
  current: { name: string; version: string; integrity: string; source: string };
  find(name: string): Promise<string | undefined>;
}

/** Keeps this release's script in the database, so that a page can pin it across upgrades. */
export async function openScripts(
  database: Database,
  kind: Pinnable,
  { version, [kind]: source }: Assets,
  now: Clock,
): Promise<Scripts> {
  const digest = createHash('sha384').update(source).digest();
  // Two builds from git can share a version, so the version alone cannot promise the same bytes.
  const name = `${kind}-${version}-${digest.toString('hex', 0, 8)}.js`;
  await database.write((tx) => insertScriptIfAbsent(tx, { name, source, created_at: now() }));
  return {
    kind,
    current: { name, version, integrity: `sha384-${digest.toString('base64')}`, source },
    find: async (wanted) => (NAME.test(wanted) ? findScript(database.reader, wanted) : undefined),
  };
}
