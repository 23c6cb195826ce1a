import type { Kysely } from 'kysely';
import { ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  await schema
    .createTable('unindexed_tokens')
    .addColumn('seq', ordinalText(engine), (column) =>
      primary(column).references('tokens.seq').onDelete('cascade'),
    )
    .addColumn('terms', 'text', required)
    .execute();
}
