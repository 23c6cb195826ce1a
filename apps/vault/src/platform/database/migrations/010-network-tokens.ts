import { sql, type Kysely } from 'kysely';
import { ordinalText, primary, required } from '../columns.js';
import type { Engine } from '../database.js';

export async function up({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  const ordinal = ordinalText(engine);

  await schema
    .createTable('network_tokens')
    .addColumn('id', 'text', primary)
    .addColumn('slot', 'text', required)
    .addColumn('reference_hash', 'text', required)
    .addColumn('status', 'text', required)
    // However a card's row goes, its network token is left without a holder, to be released.
    .addColumn('token_seq', ordinal, (it) => it.references('tokens.seq').onDelete('set null'))
    .addColumn('intent_seq', ordinal, (it) =>
      it.references('token_intents.seq').onDelete('set null'),
    )
    .addColumn('standalone', 'integer')
    .addColumn('reconcile_attempts', 'integer', required)
    .addColumn('release_after', 'bigint', required)
    .addColumn('key_version', 'integer', required)
    .addColumn('ciphertext', 'bytea', required)
    .execute();

  const index = (column: string) =>
    schema.createIndex(`network_tokens_${column}`).on('network_tokens').column(column);
  for (const column of ['slot', 'reference_hash']) await index(column).execute();
  for (const column of ['token_seq', 'intent_seq']) {
    await index(column).where(column, 'is not', null).execute();
  }
  await index('release_after')
    .where(sql<boolean>`coalesce(token_seq, intent_seq) is null and standalone is null`)
    .execute();

  await schema
    .createTable('network_token_refusals')
    .addColumn('id', 'text', primary)
    .addColumn('attempts_left', 'integer', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();
  await schema
    .createIndex('network_token_refusals_expires_at')
    .on('network_token_refusals')
    .column('expires_at')
    .execute();
}
