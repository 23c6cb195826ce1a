import type { Kysely } from 'kysely';
import { ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

const REQUEST_INDEXES = { approval_requests_listed: 'position', approval_requests_due: 'due_at' };

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  const sealedTable = (name: string) =>
    schema
      .createTable(name)
      .addColumn('id', 'text', primary)
      .addColumn('position', ordinalText(engine), required)
      .addColumn('key_version', 'integer', required)
      .addColumn('ciphertext', 'bytea', required);

  await sealedTable('users').execute();
  await sealedTable('approval_requests').addColumn('due_at', 'bigint').execute();
  for (const [name, column] of Object.entries(REQUEST_INDEXES)) {
    await schema.createIndex(name).on('approval_requests').column(column).execute();
  }
}
