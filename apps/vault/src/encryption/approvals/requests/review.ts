import { authorize } from '../../../access/index.js';
import {
  HOUR,
  invalidInput,
  VaultError,
  type Transaction,
  type VaultErrorCode,
} from '../../../platform/index.js';
import type { Commit } from '../../http/act-once.js';
import { ableAmong } from '../policy/approver-keys.js';
import { canTake, idOf, isMet } from '../policy/seats.js';
import type { Proof, Verify } from '../users/verify.js';
import type { RequestInfo } from './replies.js';
import {
  approverOf,
  isRequester,
  policiesOf,
  seatsIn,
  statusAt,
  type ApprovalRequest,
  type Failure,
  type Participant,
} from './request.js';
import { replyOf, requestEntry, type RequestParts } from './requests.js';

const RESULT_LIFETIME = 24 * HOUR;

/** The vault's own troubles, which leave a request pending so that it can be approved again. */
const PASSING: readonly VaultErrorCode[] = ['unavailable', 'corrupt'];

export interface Review {
  /** The approval that meets the quorum also runs the operation, in the same write. */
  approve(who: Participant, id: string, proof: Proof, commit: Commit): Promise<string>;
  /** One reviewer's denial closes a request. */
  deny(tx: Transaction, who: Participant, id: string, reason?: string): Promise<RequestInfo>;
  withdraw(tx: Transaction, who: Participant, id: string): Promise<RequestInfo>;
}

class RunFailed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

function asRunFailure(error: unknown): never {
  if (!(error instanceof VaultError) || PASSING.includes(error.code)) throw error;
  throw new RunFailed({ code: error.code, message: error.message, fields: error.fields });
}

function seatedIn(request: ApprovalRequest, who: Participant) {
  const approver = approverOf(who);
  const seats = approver ? seatsIn(request).filter((seat) => canTake(approver, seat)) : [];
  if (approver && seats.length > 0) return { approver, seats };
  throw new VaultError(
    'forbidden',
    'Only a member of the policy reviews a request, and an application only with the key that the policy names.',
  );
}

export function createReview(parts: RequestParts, verify: Verify): Review {
  const { database, audit, store, runner, ledger, now } = parts;

  function callOf(request: ApprovalRequest) {
    const status = statusAt(request, now());
    if (status === 'PENDING' && request.call) return request.call;
    throw new VaultError('conflict', `This request is already ${status}.`);
  }

  async function count(tx: Transaction, who: Participant, id: string, failure?: Failure) {
    const held = await store.hold(tx, id);
    const call = callOf(held);
    const { approver } = seatedIn(held, who);
    const others = held.approvers.filter((other) => idOf(other) !== idOf(approver));
    // An approval lapses with its user or key, which may have been removed for being stolen.
    const request = { ...held, approvers: await ableAmong(parts, tx, [...others, approver]) };
    await audit.record(tx, who.caller, requestEntry('approve', id));

    const policies = policiesOf(request);
    if (!policies.every((it) => isMet(it.approval_policy.quorum, request.approvers))) {
      await store.save(tx, request);
      return request;
    }
    if (failure) return ledger.enter(tx, who.caller, { ...request, status: 'FAILED', failure });
    const reply = await runner.run(tx, request, call).catch(asRunFailure);
    const result = { ...reply, erasedAt: now() + RESULT_LIFETIME };
    return ledger.enter(tx, who.caller, { ...request, status: 'APPROVED', result });
  }

  async function close(
    tx: Transaction,
    who: Participant,
    request: ApprovalRequest,
    reason?: string,
  ): Promise<ApprovalRequest> {
    callOf(request);
    const denial = { by: approverOf(who), reason };
    return ledger.enter(tx, who.caller, { ...request, status: 'DENIED', denial });
  }

  return {
    async approve(who, id, proof, commit) {
      authorize(who.caller, 'approval:review');
      const request = await store.get(database.reader, id);
      const { approver, seats } = seatedIn(request, who);
      callOf(request);
      const demanded = [
        ...(seats.some((seat) => seat.needsPassword) ? (['password'] as const) : []),
        ...(seats.some((seat) => seat.needs2fa) ? (['totp'] as const) : []),
      ];
      const missing = demanded.filter((field) => !proof[field]);
      if (missing.length > 0) {
        throw invalidInput(
          missing.map((it) => ({ path: [it], message: 'The policy demands it.' })),
        );
      }
      if (approver.user && demanded.length > 0) await verify(approver.user, proof);

      let counted = request;
      const countOnce = (failure?: Failure) =>
        commit(async (tx) => replyOf(tx, (counted = await count(tx, who, id, failure)), now()));
      const reply = await countOnce().catch((error: unknown) => {
        if (!(error instanceof RunFailed)) throw error;
        // The first write was undone, and with it whatever the operation had begun.
        return countOnce(error.failure);
      });
      // The operation may have erased key material.
      if (counted.status === 'APPROVED') await database.scrub();
      return reply;
    },
    async deny(tx, who, id, reason) {
      authorize(who.caller, 'approval:review');
      const request = await store.hold(tx, id);
      seatedIn(request, who);
      return replyOf(tx, await close(tx, who, request, reason), now());
    },
    async withdraw(tx, who, id) {
      authorize(who.caller, 'approval:create');
      const request = await store.hold(tx, id);
      if (!isRequester(who, request))
        throw new VaultError('forbidden', 'Only the key that made a request may withdraw it.');
      return replyOf(tx, await close(tx, who, request), now());
    },
  };
}
