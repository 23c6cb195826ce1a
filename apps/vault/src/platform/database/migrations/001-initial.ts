import type { Kysely } from 'kysely';
import { primary, required } from '../columns.js';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('vault_keys')
    .addColumn('purpose', 'text', required)
    .addColumn('version', 'integer', required)
    .addColumn('wrapped_key', 'bytea', required)
    .addColumn('created_at', 'bigint', required)
    .addPrimaryKeyConstraint('vault_keys_pkey', ['purpose', 'version'])
    .execute();

  await schema
    .createTable('idempotency_records')
    .addColumn('id', 'text', primary)
    .addColumn('request_hash', 'bytea', required)
    .addColumn('reply', 'bytea')
    .addColumn('expires_at', 'bigint', required)
    .execute();

  await schema
    .createIndex('idempotency_records_expires_at')
    .on('idempotency_records')
    .column('expires_at')
    .execute();
}
