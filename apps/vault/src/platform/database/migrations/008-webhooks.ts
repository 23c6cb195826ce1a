import type { Kysely } from 'kysely';
import { ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

const DELIVERY_INDEXES = {
  webhook_deliveries_due: ['endpoint_id', 'next_attempt_at'],
  webhook_deliveries_listed: ['endpoint_id', 'position'],
  webhook_deliveries_expiry: ['expires_at'],
};

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  const sealedTable = (name: string) =>
    schema
      .createTable(name)
      .addColumn('id', 'text', primary)
      .addColumn('position', ordinalText(engine), required)
      .addColumn('key_version', 'integer', required)
      .addColumn('ciphertext', 'bytea', required)
      .addColumn('created_at', 'bigint', required);

  await sealedTable('webhook_endpoints')
    .addColumn('events', 'text', required)
    .addColumn('created_by', 'text', required)
    .execute();

  // With a foreign key, deleting an endpoint could fail the write that an event is part of.
  await sealedTable('webhook_deliveries')
    .addColumn('endpoint_id', 'text', required)
    .addColumn('status', 'text', required)
    .addColumn('attempts', 'integer', required)
    .addColumn('next_attempt_at', 'bigint')
    .addColumn('last_attempt_at', 'bigint')
    .addColumn('last_error', 'text')
    .addColumn('expires_at', 'bigint', required)
    .execute();
  for (const [name, columns] of Object.entries(DELIVERY_INDEXES)) {
    await schema.createIndex(name).on('webhook_deliveries').columns(columns).execute();
  }
}
