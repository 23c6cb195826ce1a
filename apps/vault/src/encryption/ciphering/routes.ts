import { problemOf, statusOf, type Server } from '../../platform/index.js';
import { CALLS, pathsOf } from './calls.js';
import type { Encryption } from './encryption.js';
import type { BatchResult } from './nested-batch.js';
import type { Outcome } from './outcome.js';
import { batchSchema, keyBatchSchema } from './schemas.js';

const SKIPPED = { reason: 'An earlier item of a serial batch failed.' };

function presentOutcome(outcome: Outcome): object {
  const { error } = outcome;
  return error
    ? { status: statusOf(error), error: error.message }
    : { status: 200, body: outcome.reply };
}

function presentBatch(result: BatchResult, requestId: string): object {
  if (Array.isArray(result))
    return { Batch: { items: result.map((item) => presentBatch(item, requestId)) } };
  if (result === 'skipped') return { SingleItem: { Skipped: SKIPPED } };
  const { error } = result;
  if (!error) return { SingleItem: { Result: presentOutcome(result) } };
  const body = problemOf(statusOf(error), error.message, requestId, error.fields);
  return { SingleItem: { Result: { status: body.status, body } } };
}

export function encryptionRoutes(server: Server, encryption: Encryption): void {
  for (const call of CALLS) {
    for (const path of pathsOf(call)) {
      server.post(path, { schema: { body: call.body } }, ({ caller, params, body }) =>
        encryption.runOne(caller, call, (params as { kid?: string }).kid, body),
      );
    }
    server.post(
      `/crypto/v1/keys/batch/${call.use}`,
      { schema: { body: keyBatchSchema } },
      async ({ caller, body }) =>
        (await encryption.runKeyBatch(caller, call, body)).map(presentOutcome),
    );
  }
  server.post('/batch/v1', { schema: { body: batchSchema } }, async ({ caller, body, id }) =>
    presentBatch(await encryption.runBatch(caller, body), id),
  );
}
