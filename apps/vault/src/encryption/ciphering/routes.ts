import { z } from 'zod';
import { problemOf, statusOf, type Server } from '../../platform/index.js';
import { listPieces, sendLong } from '../http/send-long.js';
import { CALLS, pathsOf } from './calls.js';
import type { Encryption } from './encryption.js';
import type { BatchResult } from './nested-batch.js';
import type { Outcome } from './outcome.js';
import { batchReplySchema, keyBatchReplyOf } from './replies.js';
import { batchSchema, keyBatchSchema } from './schemas.js';

const SKIPPED = { reason: 'An earlier item of a serial batch failed.' };

function presentOutcome(outcome: Outcome): object {
  const { error } = outcome;
  return error
    ? { status: statusOf(error), error: error.message }
    : { status: 200, body: outcome.reply };
}

function presentItem(result: Outcome | 'skipped', requestId: string): object {
  if (result === 'skipped') return { Skipped: SKIPPED };
  const { error } = result;
  if (!error) return { Result: presentOutcome(result) };
  const body = problemOf(statusOf(error), error.message, requestId, error.fields);
  return { Result: { status: body.status, body } };
}

function* batchPieces(result: BatchResult, requestId: string): Generator<string> {
  if (Array.isArray(result)) {
    yield '{"Batch":{"items":';
    yield* listPieces(result, (item) => batchPieces(item, requestId));
    yield '}}';
  } else {
    yield JSON.stringify({ SingleItem: presentItem(result, requestId) });
  }
}

export function encryptionRoutes(server: Server, encryption: Encryption): void {
  for (const call of CALLS) {
    for (const path of pathsOf(call)) {
      server.post(
        path,
        { schema: { body: call.body, response: { 200: call.reply } } },
        ({ caller, params, body }) =>
          encryption.runOne(caller, call, (params as { kid?: string }).kid, body),
      );
    }
    server.post(
      `/crypto/v1/keys/batch/${call.use}`,
      {
        schema: {
          body: keyBatchSchema,
          describedBody: z.array(call.item),
          response: { 200: keyBatchReplyOf(call.reply) },
        },
      },
      async ({ caller, body }, reply) => {
        const outcomes = await encryption.runKeyBatch(caller, call, body);
        return sendLong(reply, listPieces(outcomes.map(presentOutcome)));
      },
    );
  }
  const describedOnly = {
    schema: { describedBody: batchSchema, response: { 200: batchReplySchema } },
  };
  server.post('/batch/v1', describedOnly, async ({ caller, body, id }, reply) =>
    sendLong(reply, batchPieces(await encryption.runBatch(caller, body), id)),
  );
}
