import { VaultError } from '../platform/index.js';

/** What `read` gives, or nothing if it meets a damaged row. For work that one must not hold up. */
export async function unlessDamaged<Result>(
  read: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof VaultError && error.code === 'corrupt') return undefined;
    throw error;
  }
}
