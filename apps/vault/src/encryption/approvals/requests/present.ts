import type { Action } from '../../customer-keys/guard.js';
import { stampOf } from '../../customer-keys/stamp.js';
import { byHolder, type Approver } from '../policy/seats.js';
import type { Principal, RequestInfo, RequestSummary, Subject } from './replies.js';
import { policiesOf, seatsIn, statusAt, type ApprovalRequest } from './request.js';

const principalOf = (who: Approver | null): Principal =>
  who ? { user: who.user, app: who.app } : { operator: true };

const subjectOf = ({ subject }: Action): Subject =>
  'kid' in subject ? { sobject: subject.kid } : { group: subject.groupId };

export function summarize(request: ApprovalRequest, time: number): RequestSummary {
  const subjects = request.guarded.map(({ action }) => subjectOf(action));
  return {
    request_id: request.id,
    status: statusAt(request, time),
    requester: principalOf(request.requester),
    subjects: [...new Map(subjects.map((it) => [JSON.stringify(it), it])).values()],
    reviewers: byHolder(seatsIn(request)).map((seats) => ({
      ...principalOf(seats[0]?.member ?? null),
      requires_password: seats.some((seat) => seat.needsPassword),
      requires_2fa: seats.some((seat) => seat.needs2fa),
    })),
    approvers: request.approvers.map(principalOf),
    denier: request.denial && principalOf(request.denial.by),
    created_at: stampOf(request.createdAt),
    expiry: stampOf(request.expiresAt),
  };
}

export function presentRequest(request: ApprovalRequest, time: number): RequestInfo {
  return {
    ...summarize(request, time),
    ...request.shown,
    description: request.description,
    changes: request.guarded.map(({ action }) => {
      const { kind, before, after } = action;
      return { kind, subject: subjectOf(action), before, after };
    }),
    policies: policiesOf(request),
    denial_reason: request.denial?.reason,
    failure_reason: request.failure?.message,
  };
}
