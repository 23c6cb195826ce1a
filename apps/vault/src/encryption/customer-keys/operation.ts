import { z } from 'zod';
import type { Manager } from '../../access/index.js';
import type { Transaction } from '../../platform/index.js';
import type { Guard } from './guard.js';

/** The values of the `:names` in an operation's path. */
export type Params = Readonly<Partial<Record<string, string>>>;

/** A request that a quorum may guard. A route, a command and an approved request all run it. */
export interface Operation<Body = unknown> {
  method: 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** A route's pattern, such as `/crypto/v1/keys/:kid`. */
  path: string;
  body: z.ZodType<Body>;
  /** What a success answers with. Without it, there is no content. */
  reply?: z.ZodType;
  /** The status of a success. 200 without it. */
  status?: 200 | 201 | 204;
  /** The reply holds key material or a value, so it is never kept for an idempotent retry. */
  isSecret?: boolean;
  /** It erases key material: call `Database.scrub` once it is committed. */
  erases?: boolean;
  /** Checks the caller's permission, asks `guard`, acts and audits. `body` has been parsed. */
  run(tx: Transaction, caller: Manager, params: Params, body: Body, guard: Guard): Promise<unknown>;
}

/** Types an operation's `run` by its schema. */
export const operation = <Body>(definition: Operation<Body>): Operation<Body> => definition;

/** For an operation that takes no body. Clients send none, `null` or `{}`. */
export const NO_BODY = z.strictObject({}).nullish();
