import { randomUUID } from 'node:crypto';
import { authorize, decide, type AuditEntry } from '../../../access/index.js';
import {
  invalidInput,
  mapYielding,
  showInReply,
  VaultError,
  type Transaction,
} from '../../../platform/index.js';
import type { Commit } from '../../http/act-once.js';
import type { Context } from '../context.js';
import { DEFAULT_EXPIRY_SECONDS } from '../policy/policy.js';
import { idOf } from '../policy/seats.js';
import type { Ledger } from './ledger.js';
import { presentRequest } from './present.js';
import { withoutMaterial, withoutValues } from './redact.js';
import type { RequestInfo } from './replies.js';
import {
  isRequester,
  policiesOf,
  seatsIn,
  statusAt,
  type ApprovalRequest,
  type Failure,
  type Participant,
} from './request.js';
import type { Runner } from './runner.js';
import type { Listing, Submission } from './schemas.js';
import { noSuchRequest, type RequestStore } from './store.js';

export type Outcome = { status: number; body: unknown } | { failure: Failure };

export interface Requests {
  submit<Sent>(who: Participant, submission: Submission, commit: Commit<Sent>): Promise<Sent>;
  read(who: Participant, id: string): Promise<RequestInfo>;
  list(who: Participant, listing: Listing): Promise<RequestInfo[]>;
  result(who: Participant, id: string): Promise<Outcome>;
}

export interface RequestParts extends Context {
  store: RequestStore;
  runner: Runner;
  ledger: Ledger;
}

export const requestEntry = (operation: string, entityId: string): AuditEntry => ({
  entityType: 'approval_request',
  entityId,
  operation,
});

/** A request as the reply of the write that changed it. */
export function replyOf(tx: Transaction, request: ApprovalRequest, time: number): RequestInfo {
  showInReply(tx, request.id);
  return presentRequest(request, time);
}

const hasReviewer = (request: ApprovalRequest, id: string | null) =>
  seatsIn(request).some(({ member }) => idOf(member) === id);

/** Which requests the caller may see: all of them, or those that it made or reviews. */
function sightOf({ caller }: Participant): (request: ApprovalRequest) => boolean {
  if (decide(caller, 'approval:read')) return () => true;
  if (!decide(caller, 'approval:create') && !decide(caller, 'approval:review')) {
    throw new VaultError('forbidden', 'This key lacks the approval:read permission.');
  }
  return (request) => request.requester?.app === caller.id || hasReviewer(request, caller.id);
}

function matches(request: ApprovalRequest, listing: Listing, time: number): boolean {
  const { requester, reviewer, subject, status } = listing;
  const subjects = request.guarded.flatMap(({ action }) => Object.values(action.subject));
  return (
    (!status || status === statusAt(request, time)) &&
    (!requester || requester === request.requester?.app) &&
    (!reviewer || hasReviewer(request, reviewer)) &&
    (!subject || subjects.includes(subject))
  );
}

export function createRequests(parts: RequestParts): Requests {
  const { database, audit, store, runner, ledger, now } = parts;

  return {
    async submit({ caller, keyHash }, { method, operation, body, description }, commit) {
      authorize(caller, 'approval:create');
      const call = { method: method ?? 'POST', operation, body };
      const guarded = await runner.rehearse(caller, call);
      if (guarded.length === 0) {
        const message = 'No policy guards this operation. Call it directly.';
        throw invalidInput([{ path: ['operation'], message }]);
      }
      const hasValues = guarded.some(({ action }) => action.kind === 'crypto');
      const lifetimes = policiesOf({ guarded }).map(
        ({ approval_policy }) => approval_policy.approval_request_expiry ?? DEFAULT_EXPIRY_SECONDS,
      );
      const request: ApprovalRequest = {
        id: randomUUID(),
        status: 'PENDING',
        requester: caller.id && keyHash ? { app: caller.id, keyHash } : null,
        description: description ?? undefined,
        shown: { ...call, body: hasValues ? withoutValues(body) : withoutMaterial(body) },
        call,
        guarded,
        approvers: [],
        createdAt: now(),
        expiresAt: now() + Math.min(...lifetimes) * 1000,
      };
      return commit(async (tx) => replyOf(tx, await ledger.enter(tx, caller, request), now()));
    },
    async read(who, id) {
      const maySee = sightOf(who);
      const request = await store.get(database.reader, id);
      if (!maySee(request)) throw noSuchRequest();
      await audit.append(who.caller, requestEntry('read', id));
      return presentRequest(request, now());
    },
    async list(who, listing) {
      const maySee = sightOf(who);
      const found: ApprovalRequest[] = [];
      for await (const request of store.walk(database.reader, listing.start)) {
        if (maySee(request) && matches(request, listing, now())) found.push(request);
        if (found.length === listing.limit) break;
      }
      await audit.append(who.caller, ...found.map(({ id }) => requestEntry('read', id)));
      return mapYielding(found, (request) => presentRequest(request, now()));
    },
    async result(who, id) {
      authorize(who.caller, 'approval:create');
      const request = await store.get(database.reader, id);
      if (!isRequester(who, request)) {
        throw new VaultError('forbidden', 'Only the key that made a request gets its result.');
      }
      const { failure, result } = request;
      if (failure) return { failure };
      if (request.status !== 'APPROVED') {
        const status = statusAt(request, now());
        throw new VaultError('conflict', `This request is ${status}, so it has no result.`);
      }
      if (!result || result.erasedAt <= now()) {
        throw new VaultError(
          'not_found',
          'The result was erased, with its key or a day after the request ran.',
        );
      }
      await audit.append(who.caller, requestEntry('read_result', id));
      return { status: result.status, body: result.body };
    },
  };
}
