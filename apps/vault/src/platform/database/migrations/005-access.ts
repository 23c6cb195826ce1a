import type { Kysely } from 'kysely';
import { clustered, ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  await schema
    .createTable('applications')
    .addColumn('id', 'text', primary)
    .addColumn('position', ordinalText(engine), required)
    .addColumn('type', 'text', required)
    .addColumn('settings', 'text', required)
    .addColumn('signature', 'text', required)
    .addColumn('created_by', 'text')
    .addColumn('created_at', 'bigint', required)
    .addColumn('modified_by', 'text')
    .addColumn('modified_at', 'bigint')
    .execute();

  await schema
    .createTable('api_keys')
    .addColumn('key_hash', 'text', primary)
    .addColumn('id', 'text', (column) => column.notNull().unique())
    .addColumn('position', ordinalText(engine), required)
    .addColumn('application_id', 'text', (column) =>
      column.notNull().references('applications.id').onDelete('cascade'),
    )
    .addColumn('expires_at', 'bigint')
    .addColumn('signature', 'text', required)
    .addColumn('created_by', 'text')
    .addColumn('created_at', 'bigint', required)
    .modifyEnd(clustered(engine))
    .execute();
  await schema.createIndex('api_keys_owner').on('api_keys').column('application_id').execute();

  // No foreign keys: both keys are looked up at each use, and the row soon expires anyway.
  await schema
    .createTable('sessions')
    .addColumn('id', 'text', primary)
    .addColumn('key_hash', 'text', (column) => column.notNull().unique())
    .addColumn('nonce_hash', 'text', (column) => column.notNull().unique())
    .addColumn('opener_key_hash', 'text', required)
    .addColumn('authorizer_key_hash', 'text')
    .addColumn('grants', 'text', required)
    .addColumn('expires_at', 'bigint', required)
    .addColumn('signature', 'text', required)
    .execute();
  await schema.createIndex('sessions_expires_at').on('sessions').column('expires_at').execute();
}
