/** A statement, with its values. */
export type Step = readonly [sql: string, parameters: readonly unknown[]];

/**
 * Runs one write's steps under a savepoint, so that its failure leaves the rest of the transaction
 * alone. Gives that failure, and throws if the transaction is lost.
 *
 * The writer's thread is given this function as text, so it may use nothing from outside itself.
 */
export function runAlone(
  run: (sql: string, parameters: readonly unknown[]) => unknown,
  steps: readonly Step[],
): { error: unknown } | undefined {
  let failure;
  run('savepoint one_write', []);
  try {
    for (const [sql, parameters] of steps) run(sql, parameters);
  } catch (error) {
    failure = { error };
    try {
      run('rollback to one_write', []);
    } catch {
      // After some failures, such as a full disk, SQLite has already dropped the whole transaction.
      throw error;
    }
  }
  run('release one_write', []);
  return failure;
}
