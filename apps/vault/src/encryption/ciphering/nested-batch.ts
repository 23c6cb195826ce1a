import { createPace } from '../../platform/index.js';
import type { Outcome } from './outcome.js';
import type { BatchRequest, SingleItem } from './schemas.js';

/** A list for each nested batch, in the order of the request. */
export type BatchResult = Outcome | 'skipped' | BatchResult[];

const skip = ({ Batch }: BatchRequest): BatchResult => Batch?.items.map(skip) ?? 'skipped';

const hasFailed = (result: BatchResult): boolean =>
  Array.isArray(result) ? result.some(hasFailed) : result === 'skipped' || !!result.error;

/** Runs every item in order, except that a serial batch skips whatever follows a failure in it. */
export function runNested(
  request: BatchRequest,
  runItem: (item: SingleItem) => Promise<Outcome>,
): Promise<BatchResult> {
  const pace = createPace();

  async function run({ Batch, SingleItem }: BatchRequest): Promise<BatchResult> {
    await pace();
    if (SingleItem) return runItem(SingleItem);
    const results: BatchResult[] = [];
    let isStopped = false;
    for (const item of Batch?.items ?? []) {
      const result: BatchResult = isStopped ? skip(item) : await run(item);
      results.push(result);
      isStopped ||= Batch?.batch_execution_type === 'Serial' && hasFailed(result);
    }
    return results;
  }
  return run(request);
}
