import { sql, type Kysely } from 'kysely';
import { SetupError } from '../errors/setup-error.js';
import type { Engine, Transaction } from './database.js';
import * as initial from './migrations/001-initial.js';
import * as sdkScripts from './migrations/002-sdk-scripts.js';
import * as auditLog from './migrations/003-audit-log.js';
import * as tokens from './migrations/004-tokens.js';
import * as access from './migrations/005-access.js';
import * as proxies from './migrations/006-proxies.js';
import * as checkout from './migrations/007-checkout.js';
import * as webhooks from './migrations/008-webhooks.js';
import * as bins from './migrations/009-bins.js';
import * as networkTokens from './migrations/010-network-tokens.js';
import * as cryptoKeys from './migrations/011-crypto-keys.js';
import * as approvals from './migrations/012-approvals.js';
import * as tokenIdKeys from './migrations/013-token-id-keys.js';
import * as templates from './migrations/014-templates.js';
import * as replySubjects from './migrations/015-reply-subjects.js';
import * as unindexedTokens from './migrations/016-unindexed-tokens.js';
import * as webhookState from './migrations/017-webhook-state.js';
import * as paymentLists from './migrations/018-payment-lists.js';
import * as auditRetention from './migrations/019-audit-retention.js';
import * as keyNames from './migrations/020-key-names.js';
import * as challenges from './migrations/021-challenges.js';
import { guardSealedTables } from './seal-guard.js';

interface Migration {
  up: (db: Kysely<unknown>, engine: Engine) => Promise<void>;
}

/** A migration that has been released is never edited: add the next one. */
const MIGRATIONS: Record<string, Migration> = {
  '001-initial': initial,
  '002-sdk-scripts': sdkScripts,
  '003-audit-log': auditLog,
  '004-tokens': tokens,
  '005-access': access,
  '006-proxies': proxies,
  '007-checkout': checkout,
  '008-webhooks': webhooks,
  '009-bins': bins,
  '010-network-tokens': networkTokens,
  '011-crypto-keys': cryptoKeys,
  '012-approvals': approvals,
  '013-token-id-keys': tokenIdKeys,
  '014-templates': templates,
  '015-reply-subjects': replySubjects,
  '016-unindexed-tokens': unindexedTokens,
  '017-webhook-state': webhookState,
  '018-payment-lists': paymentLists,
  '019-audit-retention': auditRetention,
  '020-key-names': keyNames,
  '021-challenges': challenges,
};

/** The migrations that a database has had. One from a later release is refused. */
export async function appliedMigrations(db: Transaction): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`select name from schema_migrations`.execute(db);
  const applied = rows.map(({ name }) => name);
  const unknown = applied.find((name) => !Object.hasOwn(MIGRATIONS, name));
  if (unknown === undefined) return applied;
  throw new SetupError(
    `The database was written by a newer Cloister (migration ${unknown}). Upgrade this one.`,
  );
}

/**
 * Brings the schema up to date within `tx`, which must be the only one to try. Kysely's migrator
 * would not do: on PostgreSQL it writes outside the transaction, and looks in every schema.
 */
export async function migrate(tx: Transaction, engine: Engine): Promise<void> {
  await sql`create table if not exists schema_migrations (name text primary key)`.execute(tx);
  const applied = await appliedMigrations(tx);
  for (const [name, { up }] of Object.entries(MIGRATIONS)) {
    if (applied.includes(name)) continue;
    await up(tx as Kysely<unknown>, engine);
    await sql`insert into schema_migrations values (${name})`.execute(tx);
  }
  await guardSealedTables(tx, engine);
}
