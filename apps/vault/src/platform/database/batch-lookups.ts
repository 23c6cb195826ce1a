import { setImmediate } from 'node:timers/promises';

const MAX_BATCH_SIZE = 100;

interface Batch<Row> {
  keys: Set<string>;
  found: Promise<Map<string, Row>>;
}

/**
 * Answers the lookups of one turn of the event loop with one call of `findAll`. This is no cache:
 * that call starts after the last of them was asked for, so each sees all that was committed by then.
 */
export function batchLookups<Row>(
  findAll: (keys: string[]) => Promise<{ rows: Row[] }>,
  keyOf: (row: Row) => string,
): (key: string) => Promise<Row | undefined> {
  let gathering: Batch<Row> | undefined;

  async function run(keys: Set<string>): Promise<Map<string, Row>> {
    await setImmediate();
    if (gathering?.keys === keys) gathering = undefined;
    const { rows } = await findAll([...keys]);
    return new Map(rows.map((row) => [keyOf(row), row]));
  }

  return async (key) => {
    if (!gathering || gathering.keys.size === MAX_BATCH_SIZE) {
      const keys = new Set<string>();
      gathering = { keys, found: run(keys) };
    }
    gathering.keys.add(key);
    return (await gathering.found).get(key);
  };
}
