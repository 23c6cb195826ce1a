import type { Kysely } from 'kysely';
import { ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  // No foreign keys: a deleted template keeps its row, which may outlast its group and its key.
  await schema
    .createTable('templates')
    .addColumn('id', 'text', primary)
    .addColumn('position', ordinalText(engine), required)
    .addColumn('group_id', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('kid', 'text', required)
    .addColumn('settings', 'text', required)
    .addColumn('signature', 'text', required)
    .addColumn('created_by', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .addColumn('deleted_at', 'bigint')
    .addUniqueConstraint('templates_name', ['group_id', 'name'])
    .execute();
}
