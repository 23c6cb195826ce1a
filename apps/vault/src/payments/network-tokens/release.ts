import { VAULT } from '../../access/index.js';
import { MINUTE, type NetworkTokenRow } from '../../platform/index.js';
import { entry, isNotFound, requireProvider, type NetworkTokenContext } from './context.js';

const BATCH_SIZE = 20;

/** The pause doubles from a minute, so the last attempt comes after nearly three days. */
const MAX_ATTEMPTS = 13;

async function deleteAtProvider(context: NetworkTokenContext, row: NetworkTokenRow) {
  const token = context.store.open(row);
  if (await context.store.isShared(token, 'all')) return 'Still in use at the provider.';
  await requireProvider(context, token)
    .delete(token.reference)
    .catch((error: unknown) => {
      if (!isNotFound(error)) throw error;
    });
  return 'Deleted at the provider.';
}

async function release(context: NetworkTokenContext, row: NetworkTokenRow): Promise<void> {
  const { database, store, audit, logger, now } = context;
  const nextAttempt = now() + MINUTE * 2 ** row.reconcile_attempts;
  if (!(await database.write((tx) => store.claim(tx, row, nextAttempt)))) return;

  const outcome = await deleteAtProvider(context, row).catch((err: unknown) => {
    logger.error({ err, network_token: row.id }, 'Deleting a network token at its provider failed');
    return row.reconcile_attempts + 1 < MAX_ATTEMPTS ? undefined : 'Not deleted at the provider.';
  });
  if (outcome === undefined) return;
  await database.write(async (tx) => {
    await store.erase(tx, row.id);
    await audit.record(tx, VAULT, entry(row, 'erase', outcome));
  });
}

/**
 * Deletes some retired network tokens, or the one named, at the provider, and erases their rows.
 * Says whether more may be due. Several vaults may do this at once.
 */
export async function releaseRetired(context: NetworkTokenContext, id?: string): Promise<boolean> {
  const rows = await context.store.listRetired(context.now(), BATCH_SIZE, id);
  await Promise.all(rows.map((row) => release(context, row)));
  return rows.length === BATCH_SIZE;
}
