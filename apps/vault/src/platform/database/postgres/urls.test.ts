import { execFile } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { sql } from 'kysely';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { openPostgres } from './open.js';
import { PASSWORD, startServers } from './test-support/servers.js';

let servers: Awaited<ReturnType<typeof startServers>>;

beforeAll(async () => {
  servers = await startServers();
  return servers.remove;
});

type Variables = Record<string, string>;

const WHERE = `select current_setting('cluster_name') || ' ' || case
  when inet_client_addr() is null then 'socket' when ssl then 'encrypted' else 'clear' end as place
  from pg_stat_ssl where pid = pg_backend_pid()`;

const urlOf = (text: string) => `postgres://${servers.fill(text)}`;

function environmentOf(variables: Variables): Variables {
  const entries = Object.entries({ HOME: '{files}', ...variables });
  return Object.fromEntries(entries.map(([name, value]) => [name, servers.fill(value)]));
}

async function open(url: string, variables: Variables = {}, options = {}) {
  const own = Object.keys(process.env).filter((name) => name.startsWith('PG'));
  for (const name of own) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(environmentOf(variables))) vi.stubEnv(name, value);
  const database = await openPostgres(urlOf(url), options);
  onTestFinished(() => database.close());
  const ask = (query: string) =>
    database.write(async (tx) => Object.values((await sql.raw(query).execute(tx)).rows[0])[0]);
  return { ask, where: () => ask(WHERE), warnings: database.warnings };
}

function psql(url: string, variables: Variables = {}): Promise<string> {
  const args = ['-XAtw', '-c', WHERE, urlOf(url)];
  const env = environmentOf(variables);
  return promisify(execFile)(join(servers.tls.programs, 'psql'), args, { env }).then(
    ({ stdout }) => stdout.trim(),
    () => 'refused',
  );
}

const at = (place: string, user = 'cloister') => `${user}@${place}/postgres`;
const TLS = at('localhost:{tls}');
const PLAIN = at('localhost:{plain}');
/** The certificate does not have this name. */
const MISNAMED = at('127.0.0.1:{tls}');
const [HOLDER, SECRET] = ['holder', 'secret'].map((user) => at('localhost:{tls}', user));
const SIGNED_IN = at('localhost:{tls}', 'secret:{password}');
const ROOT = 'sslrootcert={files}/ca.crt';
const WRONG_ROOT = 'sslrootcert={files}/other.crt';
const CLIENT = 'sslcert={files}/client.crt&sslkey={files}';
const HOME = { HOME: '{files}/home' };
/** The TLS server's folder has no socket of this port. */
const DOWN = '{socket}:{plain}';

describe('like psql, the vault', () => {
  it.each<[string, string, Variables?]>([
    [TLS, 'tls encrypted'],
    [PLAIN, 'plain clear'],
    [`${TLS}?sslmode=disable`, 'tls clear'],
    [`${TLS}?sslmode=allow`, 'tls clear'],
    [`${at('localhost:{tls}', 'tls_only')}?sslmode=allow`, 'tls encrypted'],
    [`${PLAIN}?sslmode=prefer`, 'plain clear'],
    [at('localhost:{tls}', 'no_tls'), 'tls clear'],
    [`${TLS}?sslmode=prefer&${WRONG_ROOT}`, 'tls clear'],
    [`${TLS}?sslmode=require`, 'tls encrypted'],
    [`${TLS}?ssl=true`, 'tls encrypted'],
    [`${MISNAMED}?sslmode=require&${ROOT}`, 'tls encrypted'],
    [`${MISNAMED}?sslmode=verify-ca&${ROOT}`, 'tls encrypted'],
    [`${TLS}?sslmode=verify-full&${ROOT}`, 'tls encrypted'],
    [`${at('[::1]:{tls}')}?sslmode=verify-full&${ROOT}`, 'tls encrypted'],
    [`${TLS}?hostaddr=::1&sslmode=verify-full&${ROOT}`, 'tls encrypted'],
    [`${TLS}?sslmode=disable&sslrootcert={files}/none`, 'tls clear'],
    [`${HOLDER}?${CLIENT}/client.key`, 'tls encrypted'],
    [`${HOLDER}?${CLIENT}/locked.key&sslpassword=open`, 'tls encrypted'],
    [`${HOLDER}?sslmode=verify-full`, 'tls encrypted', HOME],
    [`${SIGNED_IN}?channel_binding=require`, 'tls encrypted'],
    [`${SECRET}?passfile={files}/passwords`, 'tls encrypted'],
    [SECRET, 'tls encrypted', HOME],
    [`${SECRET}?password=p%40ss%20w+rd?#%25`, 'tls encrypted'],
    [at('localhost:{tls}', 'secret:p%40ss%20w+rd?#%25'), 'tls encrypted'],
    [`${at('{socket}:{tls}')}?sslmode=verify-full`, 'tls socket'],
    ['?host={socket}&port={tls}&user=cloister&dbname=postgres', 'tls socket'],
    [at(`${DOWN},[::1]:{plain},localhost:{tls}`), 'plain clear'],
    ['cloister@/postgres?host={socket},localhost&port={plain}', 'plain clear'],
    [`${at('localhost:{standby},localhost:{tls}')}?target_session_attrs=primary`, 'tls encrypted'],
    [
      at('localhost:{standby},[::1]:{plain}'),
      'plain clear',
      { PGTARGETSESSIONATTRS: 'read-write' },
    ],
    [`${PLAIN}?target_session_attrs=prefer-standby`, 'plain clear'],
    [TLS, 'tls clear', { PGSSLMODE: 'disable' }],
    [`${TLS}?sslmode=require`, 'tls encrypted', { PGSSLMODE: 'disable' }],
    [TLS, 'tls encrypted', { PGSSLMODE: 'verify-full', PGSSLROOTCERT: '{files}/ca.crt' }],
    [HOLDER, 'tls encrypted', { PGSSLCERT: '{files}/client.crt', PGSSLKEY: '{files}/client.key' }],
    [SECRET, 'tls encrypted', { PGPASSWORD: PASSWORD }],
    [at(''), 'tls socket', { PGHOST: '{socketFolder},{socketFolder}', PGPORT: '{plain},{tls}' }],
    ['localhost:{tls}?service=vault', 'tls clear', { PGSERVICEFILE: '{files}/services' }],
  ])('takes %s to "%s" with %j', async (url, place, variables = {}) => {
    const [byPsql, { where }] = await Promise.all([psql(url, variables), open(url, variables)]);
    expect([byPsql, await where()]).toEqual([place, place]);
  });

  it.each<[string, string, Variables?]>([
    [`${PLAIN}?sslmode=require`, 'does not offer TLS'],
    [PLAIN, 'does not offer TLS', { PGSSLMODE: 'require' }],
    [`${TLS}?sslmode=require&${WRONG_ROOT}`, 'is not trusted'],
    [`${TLS}?sslmode=verify-ca&${WRONG_ROOT}`, 'is not trusted'],
    [`${TLS}?sslmode=verify-ca`, 'is not trusted'],
    [`${TLS}?sslmode=verify-full`, 'is not trusted'],
    [`${TLS}?sslmode=verify-full&sslrootcert={files}/none`, 'file does not exist'],
    [`${TLS}?sslmode=verify-full&sslrootcert={files}/services`, 'holds no certificate'],
    [`${MISNAMED}?sslmode=verify-full&${ROOT}`, 'is for another host'],
    [`${TLS}?sslmode=verify-ca&${ROOT}&sslcrl={files}/server.crl`, 'is revoked'],
    [`${TLS}?sslmode=hunter2`, 'sslmode must be one of disable, allow,'],
    [`${at('localhost:{tls}', 'tls_only')}?sslmode=disable`, 'pg_hba.conf'],
    [`${HOLDER}?sslmode=require`, 'wants a client certificate'],
    [`${HOLDER}?sslmode=require&${CLIENT}/locked.key&sslpassword=hunter2`, 'sslpassword'],
    [`${HOLDER}?sslmode=require&${CLIENT}/other.key`, 'is not the key of'],
    [SECRET, 'asks for a password'],
    [at('localhost:{tls}', 'secret:hunter2'), 'refused the user or the password'],
    [`${TLS}?channel_binding=require`, 'channel binding'],
    [`${at('localhost:{tls}', 'clear:{password}')}?channel_binding=require`, 'channel binding'],
    [`${SIGNED_IN}?sslmode=disable&channel_binding=require`, 'channel binding'],
    [at('localhost:{tls},localhost:{plain}', 'secret:hunter2'), 'host 1: the server refused'],
    [
      `${at(`${DOWN},localhost:{standby}`)}?target_session_attrs=read-write`,
      'host 1: its socket does not exist (ENOENT); host 2: the server is read-only',
    ],
    [`${PLAIN}?target_session_attrs=standby`, 'is not a standby'],
    ['cloister@/postgres?host=localhost&port={tls},{plain}', 'one port, or one for each host'],
    [at('localhost:hunter2'), 'port must be'],
    [at('[::1:{tls}'), 'IPv6'],
    ['cloister@localhost:{tls}/template1?dbname=hunter2', 'the database does not exist'],
    [`${TLS}?options=-c%20hunter2%3D1`, 'refused a setting in options'],
    [`${TLS}?application_name=a#b&sslmode=verify-full`, 'is not trusted'],
    ['?service=hunter2', 'no service file defines'],
  ])('refuses %s, as it says: %s', async (url, cause, variables = {}) => {
    expect(await psql(url, variables)).toBe('refused');
    const error = await open(url, variables).catch((error) => error);
    expect(error).toMatchObject({ name: 'SetupError', message: expect.stringContaining(cause) });
    const parts = servers.fill('hunter2|localhost|127.0|secret|holder|{tls}|{plain}|{files}');
    expect(error.message + error.cause).not.toMatch(new RegExp(parts));
  });
});

describe("the system's authorities", () => {
  const TRUSTING = { SSL_CERT_FILE: '{files}/ca.crt' };

  it('are trusted for the right host name', async () => {
    const { where } = await open(`${TLS}?sslrootcert=system`, TRUSTING);
    expect(await where()).toBe('tls encrypted');
  });

  it.each([
    [`${TLS}?sslrootcert=system`, {}, 'is not trusted'],
    [`${MISNAMED}?sslrootcert=system`, TRUSTING, 'is for another host'],
    [`${PLAIN}?sslrootcert=system`, TRUSTING, 'does not offer TLS'],
    [`${TLS}?sslrootcert=system&sslmode=require`, TRUSTING, 'needs sslmode=verify-full'],
  ])('do not pass %s', async (url, variables, cause) => {
    await expect(open(url, variables)).rejects.toThrow(cause);
  });
});

describe('a URL that only the earlier driver read', () => {
  it.each<[string, string, Variables?]>([
    [`${TLS}?sslmode=no-verify`, 'tls encrypted'],
    [TLS, 'tls encrypted', { PGSSLMODE: 'no-verify' }],
    [`${TLS}?ssl=no-verify`, 'tls encrypted'],
    [`${TLS}?sslmode=no-verify&${WRONG_ROOT}`, 'tls encrypted'],
    [`${TLS}?sslmode=no-verify`, 'tls encrypted', { HOME: '{files}/elsewhere' }],
    [`${TLS}?ssl=0`, 'tls clear'],
    [`${TLS}?ssl=1&${ROOT}`, 'tls encrypted'],
    [`${TLS}?sslmode=required&${ROOT}`, 'tls encrypted'],
    [`${TLS}?sslmode=require&uselibpqcompat=true`, 'tls encrypted'],
    [`${PLAIN}?schema=public&pgbouncer&connect_timeout=5s`, 'plain clear'],
    [`${PLAIN}?options=-c+search_path%3Dpublic`, 'plain clear'],
    [`${PLAIN}?options=-c search_path=public`, 'plain clear'],
    [`${PLAIN}#main`, 'plain clear'],
    [`${at('localhost:{plain}', 'secret:p@ss%20w+rd%3F%23%25')}?gssencmode=no`, 'plain clear'],
    [`${at('localhost:{plain}', 'secret')}?password=p%40ss+w%2Brd%3F%23%25`, 'plain clear'],
  ])('still takes %s to "%s", with a warning', async (url, place, variables = {}) => {
    const { where, warnings } = await open(url, variables);
    expect(await where()).toBe(place);
    expect(warnings.join()).toContain('psql');
  });

  it('still reaches localhost when it names no host, and there is no socket', async () => {
    const { where } = await open(at(''), { PGPORT: '{plain}' });
    expect(await where()).toBe('plain clear');
  });

  it('keeps the database that holds its data, until dbname names one that does', async () => {
    servers.plain.run('create database named');
    const databaseOf = async (url: string) => (await open(url)).ask('select current_database()');
    await open(PLAIN);
    expect(await databaseOf(`${PLAIN}?dbname=named`)).toBe('postgres');
    await open('cloister@localhost:{plain}/named');
    expect(await databaseOf(`${PLAIN}?dbname=named`)).toBe('named');
  });
});

it.each<[string, string[], Variables?]>([
  [`${TLS}?sslmode=require`, ["does not check the server's certificate"]],
  [TLS, ["does not check the server's certificate"], { PGSSLMODE: 'require' }],
  [`${TLS}?sslmode=require&${ROOT}`, ['but not its host name']],
  [`${TLS}?sslmode=prefer`, ['may be in plain text']],
  [`${TLS}?${ROOT}`, ['may be in plain text']],
  [`${TLS}?gssencmode=require`, ['ignores gssencmode']],
  [`${TLS}?sslmode=verify-full&${ROOT}`, []],
  [`${at('{socket}:{tls}')}?sslmode=require`, []],
  [TLS, []],
])('warns of %s: %j', async (url, warnings, variables = {}) => {
  expect((await open(url, variables)).warnings).toEqual(
    warnings.map((it) => expect.stringContaining(it)),
  );
});

it('signs in only by a method of require_auth', async () => {
  await open(`${SIGNED_IN}?require_auth=scram-sha-256`);
  for (const url of [`${SIGNED_IN}?require_auth=!scram-sha-256`, `${TLS}?require_auth=md5`]) {
    await expect(open(url)).rejects.toThrow('require_auth does not allow');
  }
});

it('reads its certificate files again for each connection', async () => {
  const use = (name: string) =>
    copyFileSync(join(servers.folder, name), join(servers.folder, 'changing.crt'));
  use('ca.crt');
  const { where } = await open(`${TLS}?sslmode=verify-ca&sslrootcert={files}/changing.crt`);
  use('other.crt');
  await expect(where()).rejects.toMatchObject({ code: 'unavailable' });
  use('ca.crt');
  expect(await where()).toBe('tls encrypted');
});

describe('a list of hosts', () => {
  it('passes over a silent one after connect_timeout', async () => {
    const url = `${at('127.0.0.1:{silent},localhost:{plain}')}?connect_timeout=1`;
    const { where } = await open(url, {}, { connectTimeoutMs: 3_600_000 });
    expect(await where()).toBe('plain clear');
  });

  it('says how to pass over a standby', async () => {
    await expect(open(at('localhost:{standby},localhost:{plain}'))).rejects.toThrow(
      'target_session_attrs=read-write',
    );
  });

  it('follows a failover, and stays with the new primary', async () => {
    const { plain, standby } = servers;
    const hosts = 'localhost:{plain},localhost:{standby}';
    const { where } = await open(`${at(hosts)}?target_session_attrs=read-write`);
    expect(await where()).toBe('plain clear');
    await plain.stop('immediate');
    await expect(where()).rejects.toMatchObject({ code: 'unavailable' });
    standby.run('select pg_promote()');
    expect(await where()).toBe('standby clear');

    await plain.start();
    await standby.stop();
    await standby.start();
    expect(await where()).toBe('standby clear');
  });
});
