import type { Kysely } from 'kysely';
import { ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  await schema
    .createTable('proxies')
    .addColumn('id', 'text', primary)
    .addColumn('position', ordinalText(engine), required)
    .addColumn('key_hash', 'text', (column) => column.notNull().unique())
    .addColumn('lowercase_name', 'text', required)
    .addColumn('key_version', 'integer', required)
    .addColumn('ciphertext', 'bytea', required)
    .addColumn('created_by', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .addColumn('modified_by', 'text')
    .addColumn('modified_at', 'bigint')
    .execute();
}
