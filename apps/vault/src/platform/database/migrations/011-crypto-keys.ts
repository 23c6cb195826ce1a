import type { Kysely } from 'kysely';
import { ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  const namedTable = (name: string) =>
    schema
      .createTable(name)
      .addColumn('id', ordinalText(engine), primary)
      .addColumn('name', ordinalText(engine), (column) => required(column).unique())
      .addColumn('key_version', 'integer', required)
      .addColumn('ciphertext', 'bytea', required);

  await namedTable('key_groups').execute();
  await namedTable('crypto_keys')
    .addColumn('group_id', ordinalText(engine), (column) => column.references('key_groups.id'))
    .addColumn('due_at', 'bigint')
    .execute();
  await schema.createIndex('crypto_keys_group').on('crypto_keys').column('group_id').execute();
  await schema.createIndex('crypto_keys_due').on('crypto_keys').column('due_at').execute();
}
