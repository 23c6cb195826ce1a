import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Clock } from '../clock.js';
import { type Database, type Transaction } from '../database/database.js';
import { invalidInput } from '../errors/invalid-input.js';
import { untyped, type BodyOf, type Replier } from '../http/replies.js';
import { stringifyJson } from '../input/json.js';
import type { Keyring } from '../keyring/keyring.js';
import { rest } from '../pace.js';
import { patiently } from '../patiently.js';
import { onceFor, type Attempt, type Once } from './idempotency.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Release 0.1.0 ignored the key here, so a program may send one that it has used elsewhere. */
    hasOwnKeys?: boolean;
  }
}

const MAX_KEY_LENGTH = 255;

type Work<Body = unknown> = (tx: Transaction) => Promise<Body>;
type Status = 200 | 201 | 204;

export interface SendOnce {
  /** Runs `work` once for each idempotency key, and answers with its result once that is on disk. */
  <Reply extends Replier>(reply: Reply, work: Work<BodyOf<Reply>>, status?: Status): Promise<void>;
  /** The same for a request with steps before or after its write. A repeat runs none of them. */
  inSteps<Reply extends Replier>(
    reply: Reply,
    steps: (write: (work: Work<BodyOf<Reply>>) => Promise<string>) => Promise<string>,
    status?: Status,
  ): Promise<void>;
}

export function idempotencyKeyOf({ headers }: FastifyRequest): string | undefined {
  const key = headers['bt-idempotency-key'] ?? headers['idempotency-key'];
  if (key === undefined) return undefined;
  if (typeof key !== 'string' || key === '' || key.length > MAX_KEY_LENGTH) {
    const message = `Must be 1 to ${MAX_KEY_LENGTH} characters.`;
    throw invalidInput([{ path: ['Idempotency-Key'], message }]);
  }
  return key;
}

function attemptOf(request: FastifyRequest): Attempt | undefined {
  const { caller, method, routeOptions, params, body } = request;
  const key = idempotencyKeyOf(request);
  if (key === undefined) return undefined;
  const description = stringifyJson([method, routeOptions.url, params, body]);
  const path = routeOptions.config.hasOwnKeys && stringifyJson([method, routeOptions.url, params]);
  return { applicationId: caller.id, key: path ? path + key : key, request: description };
}

function send(reply: Replier, json: string, status: Status): FastifyReply {
  return untyped(reply)
    .code(status)
    .type('application/json')
    .send(status === 204 ? undefined : json);
}

export function createSendOnce(database: Database, keyring: Keyring, now: Clock): SendOnce {
  const keyless: Once = {
    replay: () => Promise.resolve(undefined),
    write: (work) => database.write(work),
  };

  function onceOf(reply: Replier): Once {
    const attempt = attemptOf(untyped(reply).request);
    return attempt ? onceFor({ database, keyring, now }, attempt) : keyless;
  }

  const writeIn = (once: Once, work: Work) =>
    patiently(() => once.write(async (tx) => stringifyJson((await work(tx)) ?? {})));

  const sendOnce: SendOnce = async (reply, work, status = 201) => {
    await send(reply, await writeIn(onceOf(reply), work), status);
  };
  sendOnce.inSteps = async (reply, steps, status = 201) => {
    const once = onceOf(reply);
    if (untyped(reply).request.hasLargeBody) await rest();
    await send(reply, (await once.replay()) ?? (await steps((it) => writeIn(once, it))), status);
  };
  return sendOnce;
}
