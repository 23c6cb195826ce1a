import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema.alterTable('webhook_endpoints').addColumn('disabled_at', 'bigint').execute();
  await schema.alterTable('webhook_deliveries').addColumn('leased_until', 'bigint').execute();
}
