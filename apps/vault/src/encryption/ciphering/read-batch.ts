import { z } from 'zod';
import { createPace, invalidInput, parseInput, type Path } from '../../platform/index.js';
import { batchLevelSchema, MAX_BATCH_ITEMS, TOO_MANY, type BatchRequest } from './schemas.js';

const levelSchema = batchLevelSchema(z.unknown());

/** Checks a nested batch item by item, and lets other requests run in between. */
export function readBatch(body: unknown): Promise<BatchRequest> {
  const pace = createPace();
  let count = 0;

  async function read(node: unknown, path: Path): Promise<BatchRequest> {
    await pace();
    const { Batch, SingleItem } = parseInput(levelSchema, node, path);
    if (!Batch) return { SingleItem };
    count += Batch.items.length;
    if (count > MAX_BATCH_ITEMS) throw invalidInput([{ path: [], message: TOO_MANY }]);
    const items: BatchRequest[] = [];
    for (const [index, item] of Batch.items.entries())
      items.push(await read(item, [...path, 'Batch', 'items', index]));
    return { Batch: { ...Batch, items } };
  }
  return read(body, []);
}
