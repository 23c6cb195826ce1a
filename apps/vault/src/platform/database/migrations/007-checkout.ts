import { sql, type Kysely } from 'kysely';
import { ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  await schema
    .createTable('checkout_sessions')
    .addColumn('id', 'text', primary)
    .addColumn('application_id', 'text', required)
    .addColumn('key_hash', 'text', (column) => column.notNull().unique())
    .addColumn('secret_hash', 'text', (column) => column.notNull().unique())
    .addColumn('order_id', 'text', required)
    .addColumn('customer_id', 'text')
    .addColumn('amount', 'bigint', required)
    .addColumn('currency', 'text', required)
    .addColumn('cvv_recapture', 'integer', required)
    .addColumn('created_at', 'bigint', required)
    .addColumn('open_until', 'bigint', required)
    .addColumn('expires_at', 'bigint', required)
    .addColumn('signature', 'text', required)
    .execute();
  await schema
    .createIndex('checkout_sessions_expires_at')
    .on('checkout_sessions')
    .column('expires_at')
    .execute();

  // No foreign keys: a payment outlives its session, its card and its application.
  await schema
    .createTable('payments')
    .addColumn('id', 'text', primary)
    .addColumn('application_id', 'text', required)
    .addColumn('idempotency_hash', 'text', (column) => column.notNull().unique())
    .addColumn('session_id', 'text')
    .addColumn('attempt', 'integer', required)
    .addColumn('order_id', 'text', required)
    .addColumn('customer_id', 'text')
    .addColumn('amount', 'bigint', required)
    .addColumn('currency', 'text', required)
    .addColumn('status', 'text', required)
    .addColumn('failure_code', 'text')
    .addColumn('last4', 'text')
    .addColumn('brand', 'text')
    .addColumn('network', 'text')
    .addColumn('credential', 'text', required)
    .addColumn('storage', 'text', required)
    .addColumn('token_intent_id', 'text')
    .addColumn('saved_card_id', 'text')
    .addColumn('processor', 'text', required)
    .addColumn('processor_reference', 'text')
    .addColumn('network_transaction_id', 'text')
    .addColumn('created_at', 'bigint', required)
    .addColumn('settled_at', 'bigint')
    .addColumn('in_flight_until', 'bigint', required)
    .addColumn('looked_up_at', 'bigint')
    .addColumn('look_up_at', 'bigint', required)
    .addColumn('signature', 'text', required)
    .execute();
  const index = (name: string) => schema.createIndex(`payments_${name}`).on('payments');
  const status = sql.ref<string>('status');
  await index('attempts').columns(['session_id', 'attempt']).unique().execute();
  // Whatever the code above it does, a session has one payment at most that may have moved money.
  await index('once')
    .column('session_id')
    .unique()
    .where(status, 'in', ['pending', 'authorized'])
    .execute();
  await index('pending').column('look_up_at').where(status, '=', 'pending').execute();

  await schema
    .createTable('saved_cards')
    .addColumn('token_id', ordinalText(engine), (column) =>
      primary(column).references('tokens.id').onDelete('cascade'),
    )
    .addColumn('application_id', 'text', required)
    .addColumn('customer_id', 'text', required)
    .addColumn('fingerprint', 'text', required)
    .addColumn('network', 'text')
    .addColumn('network_transaction_id', 'text')
    .addColumn('signature', 'text', required)
    .addUniqueConstraint('saved_cards_once', ['application_id', 'customer_id', 'fingerprint'])
    .execute();
}
