import {
  apiKeyOf,
  requireApiKey,
  type Authenticate,
  type KeepQuorums,
} from '../../access/index.js';
import {
  inScope,
  MINUTE,
  repeatWhileServing,
  type RateLimiter,
  type SendOnce,
  type Server,
} from '../../platform/index.js';
import type { Webhooks } from '../../webhooks/index.js';
import type { Operation } from '../customer-keys/operation.js';
import type { GroupFinder } from '../groups/group.js';
import { createActOnce } from '../http/act-once.js';
import { prepareScope } from '../http/scope.js';
import type { Context } from './context.js';
import { createKeepQuorums } from './policy/keep-quorums.js';
import { createEraseCopies, type EraseCopies } from './requests/erase-copies.js';
import { createLedger, type Ledger } from './requests/ledger.js';
import { createRequests, type Requests } from './requests/requests.js';
import { createReview, type Review } from './requests/review.js';
import { requestRoutes } from './requests/routes.js';
import { createRunner } from './requests/runner.js';
import { createRequestStore } from './requests/store.js';
import { signInRoutes, userRoutes } from './users/routes.js';
import { createUserSessions, isUserToken, type UserSessions } from './users/sessions.js';
import { createUserStore } from './users/store.js';
import { createUsers, type Users } from './users/users.js';
import { createVerify } from './users/verify.js';

interface ApprovalOptions extends Context {
  authenticate: Authenticate;
  limiter: RateLimiter | undefined;
  sendOnce: SendOnce;
  retentionMs: number | undefined;
  webhooks: Webhooks;
  groups: GroupFinder;
  /** Everything that a request may ask for. */
  operations: readonly Operation[];
}

export interface Approvals extends Pick<Ledger, 'sweep'> {
  users: Users;
  sessions: UserSessions;
  requests: Requests;
  review: Review;
  keepQuorums: KeepQuorums;
  eraseCopies: EraseCopies;
}

/** Puts together users and approval requests, and adds their routes to `server`. */
export function serveApprovals(server: Server, options: ApprovalOptions): Approvals {
  const { authenticate, limiter, sendOnce, retentionMs, webhooks, groups, operations, ...context } =
    options;
  const userStore = createUserStore(context);
  const verify = createVerify(context, userStore);
  const keepQuorums = createKeepQuorums(context, groups);
  const users = createUsers(context, userStore, keepQuorums);
  const sessions = createUserSessions(context, userStore, verify);
  const store = createRequestStore(context);
  const ledger = createLedger(context, store, webhooks, retentionMs);
  const parts = { ...context, store, ledger, runner: createRunner(context, groups, operations) };
  const requests = createRequests(parts);
  const review = createReview(parts, verify);
  const actOnce = createActOnce(sendOnce);
  const needs = { users, sessions, requests, review, limiter, sendOnce, actOnce };

  signInRoutes(server, needs);
  inScope(server, (scope) => {
    requireApiKey(scope, async (request, reply) => {
      const key = apiKeyOf(request);
      if (isUserToken(key)) request.caller = await sessions.identify(key);
      else await authenticate(request, reply);
    });
    prepareScope(scope);
    userRoutes(scope, needs);
    requestRoutes(scope, needs);
  });
  repeatWhileServing(server, ledger.sweep, MINUTE, 'Expiring approval requests failed');
  const eraseCopies = createEraseCopies(store, ledger);
  return { users, sessions, requests, review, keepQuorums, eraseCopies, sweep: ledger.sweep };
}
