import { resolve } from 'node:path';
import { NotAllowed, type PageAllowances } from '../access/index.js';
import type { Server } from '../platform/index.js';

/** One word of a POSIX shell. A page wrote some of these, so none may reach the terminal raw. */
function quote(word: string): string {
  if (/^[\w./=-]+$/.test(word)) return word;
  if (!/\p{C}/u.test(word)) return `'${word.replaceAll("'", "'\\''")}'`;
  const escape = (character: string): string =>
    Buffer.from(character).toString('hex').replace(/../g, '\\x$&');
  return `$'${word.replace(/[\p{C}'\\]/gu, escape)}'`;
}

function optionsFor(remedy: PageAllowances): string[] {
  const each = (option: string, values: readonly string[] = []) =>
    values.flatMap((value) => (value.startsWith('-') ? `${option}=${value}` : [option, value]));
  return [
    ...each('--expression', remedy.allowed_expressions),
    ...each('--proxy', remedy.allowed_proxies),
    ...(remedy.allow_deduplication ? ['--allow-deduplication'] : []),
  ];
}

/** The command that gives an application of the vault in `folder` these settings. */
function commandFor(folder: string, id: string, remedy: PageAllowances): string {
  // The first two are often set for the shop's own use, and would lead the command elsewhere.
  const environment = {
    DATABASE_URL: undefined,
    CLOISTER_MASTER_KEY: undefined,
    CLOISTER_DATA_DIR: resolve(folder),
    CLOISTER_MASTER_KEY_FILE: resolve(folder, 'master.key'),
  };
  const settings = Object.entries(environment)
    .filter(([name, value]) => value ?? process.env[name])
    .map(([name, value]) => `${name}=${value ? quote(value) : ''}`);
  const words = ['node', process.argv[1] ?? '', 'apps', 'update', id, ...optionsFor(remedy)];
  return [...settings, ...words.map(quote)].join(' ');
}

/** Prints, for each refusal that a setting would lift, the command that lifts it. */
export function printRemedies(server: Server, folder: string): void {
  server.addHook('onError', ({ caller }, _reply, error, done) => {
    if (error instanceof NotAllowed && caller.type !== 'session' && !caller.is_checkout) {
      const command = commandFor(folder, caller.id, error.remedy);
      console.log(`\n  ${error.message}\n  To allow it here, run:\n\n    ${command}\n`);
    }
    done();
  });
}
