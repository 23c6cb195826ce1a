import { sql, type Kysely } from 'kysely';
import { clustered, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up(db: Kysely<unknown>, engine: Engine): Promise<void> {
  // No foreign key: the row must outlast its key.
  await db.schema
    .createTable('key_names')
    .addColumn('name', 'text', required)
    .addColumn('kid', 'text', required)
    .addPrimaryKeyConstraint('key_names_pkey', ['name', 'kid'])
    .modifyEnd(clustered(engine))
    .execute();
  await sql`insert into key_names (name, kid) select name, id from crypto_keys`.execute(db);

  await db.schema.alterTable('approval_requests').addColumn('closed_at', 'bigint').execute();
  // No request says when it closed. Counting from now erases none too early.
  await sql`update approval_requests set closed_at = ${Date.now()} where due_at is null`.execute(
    db,
  );
  await db.schema
    .createIndex('approval_requests_closed')
    .on('approval_requests')
    .column('closed_at')
    .execute();
}
