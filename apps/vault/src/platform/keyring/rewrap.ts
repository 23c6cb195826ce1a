import { KeyObject } from 'node:crypto';
import { SetupError } from '../errors/setup-error.js';
import type { KeyContext } from './data-keys.js';
import { lockKeys, replaceWrapping } from './queries.js';
import { unwrapAll, wrap } from './wrapping.js';

/** Wraps every key with the current master key, in one write. Run again, it finds none to wrap. */
export async function rotateMasterKey(context: KeyContext): Promise<{ rewrapped: number }> {
  const { database, masterKeys, audit } = context;
  if (masterKeys instanceof KeyObject) {
    throw new SetupError(
      'Rotating takes two master keys: the new one in CLOISTER_MASTER_KEY and the old one in CLOISTER_PREVIOUS_MASTER_KEY, or in the files that their _FILE variables name.',
    );
  }
  const { current } = masterKeys;
  const rewrapped = await database.write(async (tx) => {
    const keys = unwrapAll(masterKeys, await lockKeys(database, tx));
    const outdated = keys.filter(({ wrapper }) => wrapper !== current);
    if (outdated.length === 0) return 0;
    for (const key of outdated) {
      await replaceWrapping(tx, key, wrap(current, key, key.secret.export()));
    }
    const message = `${outdated.length} keys rewrapped.`;
    await audit.record(tx, { entityType: 'master_key', operation: 'rotate', message });
    return outdated.length;
  });
  await database.scrub();
  return { rewrapped };
}
