import type { Manager } from '../../../access/index.js';
import type { FieldErrors, VaultErrorCode } from '../../../platform/index.js';
import type { Action } from '../../customer-keys/guard.js';
import { fingerprintOf } from '../policy/approver-keys.js';
import type { GroupPolicy } from '../policy/guard.js';
import { seatsOf, type Approver, type Seat } from '../policy/seats.js';
import type { Status } from './schemas.js';

/** Who is calling, and with which API key. A user and the operator have none. */
export interface Participant {
  caller: Manager;
  keyHash?: string;
}

/** An application with the key that it asked with, or else the operator. */
export type Requester = { app: string; keyHash: string } | null;

/** An operation as its requester would have sent it. */
export interface Call {
  method: string;
  operation: string;
  body?: unknown;
}

/** An action that needs approval, with the policies that demanded it. */
export interface Guarded {
  action: Action;
  policies: GroupPolicy[];
}

export interface Failure {
  code: VaultErrorCode;
  message: string;
  fields: FieldErrors;
}

export interface ApprovalRequest {
  id: string;
  status: Status;
  requester: Requester;
  description?: string;
  /** What reviewers see: the call without its secrets. */
  shown: Call;
  /** What runs. It is erased when the request closes. */
  call?: Call;
  guarded: Guarded[];
  approvers: Approver[];
  denial?: { by: Approver | null; reason?: string };
  failure?: Failure;
  /** For the requester alone, and only until `erasedAt`. */
  result?: { status: number; body: unknown; erasedAt: number };
  createdAt: number;
  expiresAt: number;
  closedAt?: number;
}

export function policiesOf({ guarded }: Pick<ApprovalRequest, 'guarded'>): GroupPolicy[] {
  const all = guarded.flatMap(({ policies }) => policies);
  return [...new Map(all.map((it) => [it.group_id, it])).values()];
}

export const seatsIn = (request: ApprovalRequest): Seat[] =>
  policiesOf(request).flatMap(({ approval_policy }) => seatsOf(approval_policy.quorum));

export function approverOf({ caller: { id }, keyHash }: Participant): Approver | null {
  if (id === null) return null;
  return keyHash ? { app: id, key_fingerprint: fingerprintOf(keyHash) } : { user: id };
}

/** It goes by the key, as a management key can issue another to the same application. */
export const isRequester = (
  { caller, keyHash }: Participant,
  { requester }: ApprovalRequest,
): boolean => (requester ? requester.keyHash === keyHash : caller.type === 'operator');

/** The status at `time`, whether or not the expiry has been recorded yet. */
export const statusAt = ({ status, expiresAt }: ApprovalRequest, time: number): Status =>
  status === 'PENDING' && expiresAt <= time ? 'EXPIRED' : status;
