import { apiKeyOf, requireApiKey, type Authenticate } from '../../access/index.js';
import { inScope, MINUTE, repeatWhileServing, type Server } from '../../platform/index.js';
import type { Webhooks } from '../../webhooks/index.js';
import type { Operation } from '../customer-keys/operation.js';
import type { GroupFinder } from '../groups/group.js';
import type { Context } from './context.js';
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
}

/** Puts together users and approval requests, and adds their routes to `server`. */
export function serveApprovals(server: Server, options: ApprovalOptions): Approvals {
  const { authenticate, webhooks, groups, operations, ...context } = options;
  const userStore = createUserStore(context);
  const verify = createVerify(context, userStore);
  const users = createUsers(context, userStore);
  const sessions = createUserSessions(context, userStore, verify);
  const store = createRequestStore(context);
  const ledger = createLedger(context, store, webhooks);
  const parts = { ...context, store, ledger, runner: createRunner(context, groups, operations) };
  const requests = createRequests(parts);
  const review = createReview(parts, userStore, verify);

  signInRoutes(server, users, sessions);
  inScope(server, (scope) => {
    requireApiKey(scope, async (request, reply) => {
      const key = apiKeyOf(request);
      if (isUserToken(key)) request.caller = await sessions.identify(key);
      else await authenticate(request, reply);
    });
    userRoutes(scope, users, sessions);
    requestRoutes(scope, requests, review);
  });
  repeatWhileServing(server, ledger.sweep, MINUTE, 'Expiring approval requests failed');
  return { users, sessions, requests, review, sweep: ledger.sweep };
}
