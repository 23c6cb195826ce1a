import { VaultError, wasNeverSent, type OutboundRequest } from '../../platform/index.js';
import type { Outcome, ProcessorContext } from './processor.js';

export const UNKNOWN = { status: 'unknown' } as const satisfies Outcome;
export const FAILED = { status: 'failed', code: 'processor_error' } as const satisfies Outcome;
export const CANCELLED = {
  status: 'failed',
  code: 'authentication_cancelled',
} as const satisfies Outcome;

type Unknown = typeof UNKNOWN;

export interface Reply {
  status: number;
  /** Undefined if the body is not JSON. */
  json: unknown;
}

/** Gives what a reply means, or undefined if it means nothing certain. */
type Interpret<Result> = (reply: Reply) => Result | undefined;

/** The calls about one payment. Whatever may have reached the processor and is unclear is unknown. */
export interface Channel {
  /** A request that never left the vault is a failure. */
  charge<Result = Outcome>(
    request: OutboundRequest,
    interpret: Interpret<Result>,
  ): Promise<Result | Unknown | typeof FAILED>;
  /** A question that never left the vault says nothing of the payment. */
  ask<Result>(request: OutboundRequest, interpret: Interpret<Result>): Promise<Result | Unknown>;
  /** Tells the operator, in the vault's own words: a reply may quote the card. */
  warn: (reason: string) => void;
}

function parseJson(body: Buffer): unknown {
  try {
    // Unlike `toString`, this drops a byte order mark.
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    return undefined;
  }
}

export function openChannel({ outbound, logger }: ProcessorContext, paymentId: string): Channel {
  const warn = (reason: string) => logger.warn({ payment: paymentId }, `Processor: ${reason}`);

  async function call<Result, Unsent>(
    request: OutboundRequest,
    interpret: Interpret<Result>,
    ifUnsent: Unsent,
  ): Promise<Result | Unsent | Unknown> {
    try {
      const { status, body } = await outbound.send(request);
      const result = interpret({ status, json: parseJson(body) });
      if (result === undefined) warn(`A reply with status ${status} gave no outcome.`);
      return result ?? UNKNOWN;
    } catch (error) {
      if (!(error instanceof VaultError)) throw error;
      warn(error.message);
      return wasNeverSent(error) ? ifUnsent : UNKNOWN;
    }
  }

  return {
    charge: (request, interpret) => call(request, interpret, FAILED),
    ask: (request, interpret) => call(request, interpret, UNKNOWN),
    warn,
  };
}
