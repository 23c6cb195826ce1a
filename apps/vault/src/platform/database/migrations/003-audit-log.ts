import { sql, type Kysely } from 'kysely';
import { clustered, ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

const REFUSAL = `'The audit log is append-only.'`;
const ABORT = `begin select raise(abort, ${REFUSAL}); end`;

const APPEND_ONLY: Record<Engine, string[]> = {
  sqlite: [
    `create trigger audit_log_no_update before update on audit_log ${ABORT}`,
    `create trigger audit_log_no_delete before delete on audit_log ${ABORT}`,
    // "insert or replace" deletes a row without running the trigger above.
    `create trigger audit_log_no_replace before insert on audit_log
       when exists (select 1 from audit_log where id = new.id) ${ABORT}`,
  ],
  postgres: [
    `create function audit_log_refuse() returns trigger language plpgsql
       as $$ begin raise exception ${REFUSAL}; end $$`,
    `create trigger audit_log_append_only before update or delete or truncate on audit_log
       for each statement execute function audit_log_refuse()`,
  ],
};

export async function up(db: Kysely<unknown>, engine: Engine): Promise<void> {
  const { schema } = db;
  await schema
    .createTable('audit_log')
    .addColumn('id', ordinalText(engine), primary)
    .addColumn('actor_id', 'text')
    .addColumn('actor_type', 'text', required)
    .addColumn('entity_type', 'text', required)
    .addColumn('entity_id', 'text')
    .addColumn('operation', 'text', required)
    .addColumn('message', 'text')
    .addColumn('created_at', 'bigint', required)
    .modifyEnd(clustered(engine))
    .execute();
  await schema
    .createIndex('audit_log_entity')
    .on('audit_log')
    .columns(['entity_id', 'id'])
    .execute();
  for (const statement of APPEND_ONLY[engine]) await sql.raw(statement).execute(db);
}
