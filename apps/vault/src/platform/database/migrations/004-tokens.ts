import type { Kysely } from 'kysely';
import { clustered, ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  const ordinal = ordinalText(engine);

  for (const table of ['tokens', 'token_intents']) {
    await schema
      .createTable(table)
      .addColumn('seq', ordinal, primary)
      .addColumn('id', ordinal, (column) => column.notNull().unique())
      .addColumn('type', 'text', required)
      .addColumn('containers', 'text', required)
      .addColumn('metadata', 'text', required)
      .addColumn('fingerprint', ordinal, required)
      .addColumn('created_by', 'text', required)
      .addColumn('created_at', 'bigint', required)
      .addColumn('modified_by', 'text')
      .addColumn('modified_at', 'bigint')
      .addColumn('expires_at', 'bigint')
      .addColumn('key_version', 'integer', required)
      .addColumn('ciphertext', 'bytea', required)
      .execute();
  }
  const searchIndex = (column: string) =>
    schema.createIndex(`tokens_${column}`).on('tokens').columns([column, 'seq']);
  for (const column of ['fingerprint', 'type', 'created_by']) await searchIndex(column).execute();
  // Partial, so that they cost a new token nothing.
  for (const column of ['modified_by', 'modified_at']) {
    await searchIndex(column).where(column, 'is not', null).execute();
  }

  await schema
    .createTable('token_terms')
    .addColumn('term', ordinal, required)
    .addColumn('seq', ordinal, (column) =>
      column.notNull().references('tokens.seq').onDelete('cascade'),
    )
    .addPrimaryKeyConstraint('token_terms_pkey', ['term', 'seq'])
    .modifyEnd(clustered(engine))
    .execute();
  await schema.createIndex('token_terms_seq').on('token_terms').column('seq').execute();

  await schema
    .createTable('security_codes')
    .addColumn('id', ordinal, primary)
    .addColumn('expires_at', 'bigint', required)
    .addColumn('key_version', 'integer', required)
    .addColumn('ciphertext', 'bytea', required)
    .modifyEnd(clustered(engine))
    .execute();

  for (const table of ['tokens', 'token_intents', 'security_codes']) {
    await schema
      .createIndex(`${table}_expires_at`)
      .on(table)
      .column('expires_at')
      .where('expires_at', 'is not', null)
      .execute();
  }
}
