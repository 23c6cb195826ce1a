import { VaultError } from '../../platform/index.js';

/** How one item of a batch ended. */
export type Outcome = { reply: object; error?: never } | { error: VaultError };

/** Keeps an item's failure to itself. A fault of the vault fails the whole request, and is logged. */
export async function attempt(work: () => Promise<object>): Promise<Outcome> {
  try {
    return { reply: await work() };
  } catch (error) {
    const isOwn = error instanceof VaultError && !['corrupt', 'unavailable'].includes(error.code);
    if (isOwn) return { error };
    throw error;
  }
}
