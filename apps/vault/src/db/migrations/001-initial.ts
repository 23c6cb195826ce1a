import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const primary = (column: ColumnDefinitionBuilder) => column.notNull().primaryKey();

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('vault_keys')
    .addColumn('purpose', 'text', required)
    .addColumn('version', 'integer', required)
    .addColumn('wrapped_key', 'bytea', required)
    .addColumn('created_at', 'bigint', required)
    .addPrimaryKeyConstraint('vault_keys_pkey', ['purpose', 'version'])
    .execute();

  for (const table of ['tokens', 'token_intents']) {
    await schema
      .createTable(table)
      .addColumn('id', 'text', primary)
      .addColumn('type', 'text', required)
      .addColumn('containers', 'text', required)
      .addColumn('metadata', 'text', required)
      .addColumn('created_by', 'text', required)
      .addColumn('created_at', 'bigint', required)
      .addColumn('expires_at', 'bigint')
      .addColumn('key_version', 'integer', required)
      .addColumn('ciphertext', 'bytea', required)
      .execute();
  }

  await schema
    .createTable('security_codes')
    .addColumn('id', 'text', primary)
    .addColumn('expires_at', 'bigint', required)
    .addColumn('key_version', 'integer', required)
    .addColumn('ciphertext', 'bytea', required)
    .execute();

  await schema
    .createTable('idempotency_records')
    .addColumn('id', 'text', primary)
    .addColumn('request_hash', 'bytea', required)
    .addColumn('reply', 'bytea')
    .addColumn('expires_at', 'bigint', required)
    .execute();

  for (const table of ['tokens', 'token_intents', 'security_codes', 'idempotency_records']) {
    await schema
      .createIndex(`${table}_expires_at`)
      .on(table)
      .column('expires_at')
      .where('expires_at', 'is not', null)
      .execute();
  }
}
