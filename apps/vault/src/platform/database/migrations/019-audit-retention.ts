import { sql, type Kysely } from 'kysely';
import { ordinalText, required } from '../columns.js';
import type { Engine } from '../database.js';

const REFUSAL = `'The audit log is append-only.'`;
const IS_KEPT = 'not exists (select 1 from audit_horizon where old.id < first_kept)';

/** The log stays append-only, but for the entries that a retention has put behind its horizon. */
const TRIGGERS: Record<Engine, string[]> = {
  sqlite: [
    'drop trigger audit_log_no_delete',
    `create trigger audit_log_no_delete before delete on audit_log
       when ${IS_KEPT} begin select raise(abort, ${REFUSAL}); end`,
  ],
  postgres: [
    'drop trigger audit_log_append_only on audit_log',
    `create trigger audit_log_append_only before update or truncate on audit_log
       for each statement execute function audit_log_refuse()`,
    `create function audit_log_keep() returns trigger language plpgsql
       as $$ begin if ${IS_KEPT} then raise exception ${REFUSAL}; end if; return old; end $$`,
    `create trigger audit_log_no_delete before delete on audit_log
       for each row execute function audit_log_keep()`,
  ],
};

export async function up(db: Kysely<unknown>, engine: Engine): Promise<void> {
  const table = db.schema.createTable('audit_horizon');
  await table.addColumn('first_kept', ordinalText(engine), required).execute();
  await sql`insert into audit_horizon values ('')`.execute(db);
  for (const statement of TRIGGERS[engine]) await sql.raw(statement).execute(db);
}
