import type { Kysely } from 'kysely';
import { primary, required } from '../columns.js';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('bin_imports')
    .addColumn('id', 'text', primary)
    .addColumn('range_count', 'integer', required)
    .addColumn('created_at', 'bigint', required)
    .addColumn('ranges', 'bytea', required)
    .execute();
}
