import type { Kysely } from 'kysely';
import { clustered, ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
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
}
