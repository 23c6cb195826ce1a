import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  for (const table of ['checkout_sessions', 'payments']) {
    await schema
      .alterTable(table)
      .addColumn('unique_order', 'integer', (column) => column.notNull().defaultTo(0))
      .execute();
  }
  await schema.alterTable('payments').addColumn('save_failure_code', 'text').execute();

  const index = (name: string) => schema.createIndex(`payments_${name}`).on('payments');
  await index('created').columns(['created_at', 'id']).execute();
  await index('status').columns(['status', 'created_at', 'id']).execute();
  await index('order').columns(['order_id', 'created_at', 'id']).execute();
  await index('customer').columns(['customer_id', 'created_at', 'id']).execute();
}
