import type { Kysely } from 'kysely';
import { clustered, ordinalText, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  await schema
    .createTable('token_id_keys')
    .addColumn('kid', 'text', required)
    .addColumn('seq', ordinalText(engine), (column) =>
      column.notNull().references('tokens.seq').onDelete('cascade'),
    )
    .addPrimaryKeyConstraint('token_id_keys_pkey', ['kid', 'seq'])
    .modifyEnd(clustered(engine))
    .execute();
  await schema.createIndex('token_id_keys_seq').on('token_id_keys').column('seq').execute();
}
