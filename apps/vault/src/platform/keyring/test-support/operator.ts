import { openTestDatabase, type openVault } from '../../../../test/support/harness.js';
import { operatorKeyContext } from '../../../access/callers/operator.js';
import { destroyDataKey, reencrypt, rotateDataKey, type KeyContext } from '../data-keys.js';
import type { MasterKeys } from '../master-key.js';

type Vault = Pick<Awaited<ReturnType<typeof openVault>>, 'storage' | 'now'>;

/** What the command would open: connections of its own, which tell `vault` nothing. */
export async function operatorOf(
  { storage, now }: Vault,
  masterKeys: MasterKeys = storage.masterKey,
): Promise<KeyContext> {
  const database = await openTestDatabase(storage.folder);
  return operatorKeyContext(database, masterKeys, now);
}

/** Replaces the current data key, from start to end. */
export async function replaceDataKey(operator: KeyContext): Promise<void> {
  const { version } = await rotateDataKey(operator);
  await reencrypt(operator);
  await destroyDataKey(operator, version - 1);
}
