import type { Kysely } from 'kysely';
import { primary, required } from '../columns.js';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('applications')
    .addColumn('id', 'text', primary)
    .addColumn('name', 'text', required)
    .addColumn('type', 'text', required)
    .addColumn('permissions', 'text', required)
    .addColumn('rules', 'text', required)
    .addColumn('allowed_origins', 'text', required)
    .addColumn('allowed_expressions', 'text', required)
    .addColumn('allow_deduplication', 'integer', required)
    .addColumn('bin_length', 'integer', required)
    .addColumn('created_by', 'text')
    .addColumn('created_at', 'bigint', required)
    .execute();

  await schema
    .createTable('api_keys')
    .addColumn('id', 'text', primary)
    .addColumn('application_id', 'text', (column) =>
      column.notNull().references('applications.id').onDelete('cascade'),
    )
    .addColumn('key_hash', 'bytea', (column) => column.notNull().unique())
    .addColumn('created_at', 'bigint', required)
    .execute();
}
