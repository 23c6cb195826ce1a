/** Connection parameters by libpq's keywords. None is empty. */
export type Parameters = Partial<Record<string, string>>;

/** Why a URL cannot be used. The message repeats no part of it. */
export class UrlError extends Error {}

interface Keyword {
  variable?: string;
  /** The values that libpq takes, and how a message describes them. */
  valid?: readonly [RegExp, string];
  /** The values that ask for a protection that the vault cannot give. */
  unsupported?: RegExp;
}

const oneOf = (...values: string[]) =>
  [new RegExp(`^(${values.join('|')})$`), `one of ${values.join(', ')}`] as const;

const INTEGER = [/^\s*[-+]?\d+\s*$/, 'a whole number'] as const;
const TLS_VERSION = [/^TLSv1(\.[123])?$/i, 'a version such as TLSv1.3'] as const;
const METHOD = '(password|md5|gss|sspi|scram-sha-256|oauth|none)';

/** The keywords of PostgreSQL 18's manual, section 32.1.2. */
const KEYWORDS: Record<string, Keyword> = {
  host: { variable: 'PGHOST' },
  hostaddr: { variable: 'PGHOSTADDR' },
  port: { variable: 'PGPORT' },
  dbname: { variable: 'PGDATABASE' },
  user: { variable: 'PGUSER' },
  password: { variable: 'PGPASSWORD' },
  passfile: { variable: 'PGPASSFILE' },
  service: { variable: 'PGSERVICE' },
  options: { variable: 'PGOPTIONS' },
  application_name: { variable: 'PGAPPNAME' },
  fallback_application_name: {},
  connect_timeout: { variable: 'PGCONNECT_TIMEOUT', valid: INTEGER },
  keepalives: { valid: INTEGER },
  keepalives_idle: { valid: INTEGER },
  target_session_attrs: {
    variable: 'PGTARGETSESSIONATTRS',
    valid: oneOf('any', 'read-write', 'read-only', 'primary', 'standby', 'prefer-standby'),
  },
  load_balance_hosts: { variable: 'PGLOADBALANCEHOSTS', valid: oneOf('disable', 'random') },
  channel_binding: { variable: 'PGCHANNELBINDING', valid: oneOf('disable', 'prefer', 'require') },
  require_auth: {
    variable: 'PGREQUIREAUTH',
    valid: [new RegExp(`^(!?)${METHOD}(,\\1${METHOD})*$`), 'a list of methods'],
  },
  sslmode: {
    variable: 'PGSSLMODE',
    valid: oneOf('disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'),
  },
  requiressl: { variable: 'PGREQUIRESSL' },
  sslnegotiation: { variable: 'PGSSLNEGOTIATION', valid: oneOf('postgres', 'direct') },
  sslrootcert: { variable: 'PGSSLROOTCERT' },
  sslcrl: { variable: 'PGSSLCRL' },
  sslcrldir: { variable: 'PGSSLCRLDIR' },
  sslcert: { variable: 'PGSSLCERT' },
  sslkey: { variable: 'PGSSLKEY' },
  sslpassword: {},
  sslsni: { variable: 'PGSSLSNI' },
  ssl_min_protocol_version: { variable: 'PGSSLMINPROTOCOLVERSION', valid: TLS_VERSION },
  ssl_max_protocol_version: { variable: 'PGSSLMAXPROTOCOLVERSION', valid: TLS_VERSION },
  sslcertmode: { variable: 'PGSSLCERTMODE', unsupported: /^require$/ },
  gssencmode: { variable: 'PGGSSENCMODE', unsupported: /^require$/ },
  requirepeer: { variable: 'PGREQUIREPEER', unsupported: /./ },
};

/** The rest of libpq's, which Node cannot set or the vault has no use for. */
const WITHOUT_EFFECT = new Set(
  `client_encoding replication keepalives_interval keepalives_count tcp_user_timeout sslcompression
  sslkeylogfile krbsrvname gsslib gssdelegation min_protocol_version max_protocol_version
  scram_client_key scram_server_key oauth_issuer oauth_client_id oauth_client_secret
  oauth_scope`.split(/\s+/),
);

const ENTRIES = Object.entries(KEYWORDS);

export const isKeyword = (name: string): boolean =>
  Object.hasOwn(KEYWORDS, name) || WITHOUT_EFFECT.has(name);

/** The last of two entries for a name counts, and an empty one is left out. */
export const parametersOf = (entries: (readonly [string, string | undefined])[]): Parameters =>
  Object.fromEntries(entries.filter(([, value]) => value));

/** What the `PG*` variables set. */
export const readVariables = (): Parameters =>
  parametersOf(ENTRIES.map(([name, { variable }]) => [name, variable && process.env[variable]]));

/** The parameters whose values libpq would refuse, each with what it takes. */
export function findInvalid(parameters: Parameters): { name: string; expected: string }[] {
  return ENTRIES.flatMap(([name, { valid }]) => {
    const value = parameters[name];
    return valid && value !== undefined && !valid[0].test(value)
      ? { name, expected: valid[1] }
      : [];
  });
}

export const findUnsupported = (parameters: Parameters): string[] =>
  ENTRIES.filter(([name, it]) => it.unsupported?.test(parameters[name] ?? '')).map(
    ([name]) => name,
  );
