import type { Kysely } from 'kysely';

const COLUMNS = {
  checkout_sessions: {
    three_d_secure: 'text',
    return_url: 'text',
    vault_url: 'text',
    accepted_brands: 'text',
    collect_billing_address: 'integer',
  },
  payments: {
    return_to: 'text',
    challenge_url: 'text',
    challenge_until: 'bigint',
    committed_at: 'bigint',
    reconcile_at: 'bigint',
    was_challenged: 'integer',
    liability_shifted: 'integer',
    decline_code: 'text',
    can_retry: 'integer',
    recurring_type: 'text',
    network_link_id: 'text',
  },
  saved_cards: { network_link_id: 'text' },
} as const;

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  for (const [table, columns] of Object.entries(COLUMNS)) {
    for (const [name, type] of Object.entries(columns))
      await schema.alterTable(table).addColumn(name, type).execute();
  }
  await schema
    .createIndex('payments_reconcile')
    .on('payments')
    .column('reconcile_at')
    .where('reconcile_at', 'is not', null)
    .execute();
}
