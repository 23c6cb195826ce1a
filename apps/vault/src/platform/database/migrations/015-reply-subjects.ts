import type { Kysely } from 'kysely';
import { clustered, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  await schema
    .createTable('reply_subjects')
    .addColumn('subject', 'text', required)
    .addColumn('record_id', 'text', (column) =>
      required(column).references('idempotency_records.id').onDelete('cascade'),
    )
    .addColumn('erase_at', 'bigint')
    .addPrimaryKeyConstraint('reply_subjects_pkey', ['subject', 'record_id'])
    .modifyEnd(clustered(engine))
    .execute();

  const index = (name: string) => schema.createIndex(`reply_subjects_${name}`).on('reply_subjects');
  await index('record').column('record_id').execute();
  await index('erase_at').column('erase_at').where('erase_at', 'is not', null).execute();
}
