/**
 * Whether the write-ahead log is due to be copied to the file. The bound is four times SQLite's
 * own, so that a page that many commits change is copied once.
 *
 * The writer's thread is given this function as text, so it may use nothing from outside itself.
 */
export function isLogLong(ask: (sql: string) => unknown[]): boolean {
  const [{ log, checkpointed }] = ask('pragma wal_checkpoint(noop)') as [
    { log: number; checkpointed: number },
  ];
  return log - checkpointed >= 4000;
}
