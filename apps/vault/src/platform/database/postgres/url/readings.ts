import { existsSync } from 'node:fs';
import { findInvalid, parametersOf, readVariables, UrlError, type Parameters } from './keywords.js';
import { parseLibpqUrl } from './libpq-syntax.js';
import { readService } from './service-file.js';
import { mayBePlainText, targetOf, type Target } from './target.js';
import { parseWebUrl } from './web-syntax.js';

const NO_SERVICE = 'no service file defines its service';

/** libpq would go on without the file, and so without the check that it was named for. */
function requireFiles({ sslmode, sslrootcert, sslcert, sslkey }: Parameters): void {
  if (sslmode === 'disable') return;
  const named = { sslrootcert: sslrootcert === 'system' ? '' : sslrootcert, sslcert, sslkey };
  for (const [name, file] of Object.entries(named)) {
    if (!file || existsSync(file)) continue;
    throw new UrlError(`its certificate file does not exist (${name})`);
  }
}

/** The URL outranks its service, which outranks the variables. */
async function complete(own: Parameters, needsService: boolean): Promise<Parameters> {
  requireFiles(own);
  const variables = readVariables();
  const name = own.service ?? variables.service;
  const service = name === undefined ? {} : await readService(name);
  if (!service && needsService) throw new UrlError(NO_SERVICE);
  return { ...variables, ...service, ...own };
}

/** What `url` means to psql. */
export async function readAsLibpq(url: string): Promise<Target> {
  return targetOf(await complete(parseLibpqUrl(url), true));
}

/** node-postgres takes any mode that it does not know as the strictest. */
function forgivenSslMode(parameters: Parameters): string | undefined {
  const { sslmode, sslnegotiation } = parameters;
  if (sslmode === 'no-verify') return 'require';
  const isUnknown = findInvalid({ sslmode }).length > 0;
  const isTooWeak = sslnegotiation === 'direct' && mayBePlainText(sslmode ?? 'prefer');
  return isUnknown || (isTooWeak && sslmode !== 'disable') ? 'verify-full' : sslmode;
}

/**
 * What `url` meant to Cloister 0.1.0: its syntax and defaults, with no error for what libpq would
 * refuse. Whatever it validly asks of the server still holds, so this is no way round a check.
 */
export async function readAsBefore(url: string): Promise<Target> {
  const own = parseWebUrl(url);
  const all = await complete(own, own.host === undefined);
  const target = targetOf(
    parametersOf(
      Object.entries({
        host: all.hostaddr ? undefined : 'localhost',
        user: process.env[process.platform === 'win32' ? 'USERNAME' : 'USER'],
        ...all,
        ...Object.fromEntries(findInvalid(all).map(({ name }) => [name, undefined])),
        sslmode: forgivenSslMode(all),
      }),
    ),
  );
  return all.sslmode === 'no-verify' ? { ...target, ignoresAuthorities: true } : target;
}
