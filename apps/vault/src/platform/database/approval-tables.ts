import type { Sealed } from './row-parts.js';

export interface UserRow extends Sealed {
  id: string;
  position: string;
}

export interface ApprovalRequestRow extends UserRow {
  /** When the request expires, or its result is erased. The sealed record has the last word. */
  due_at: number | null;
  /** When it ceased to be pending. Its retention counts from then. */
  closed_at: number | null;
}

export interface ApprovalTables {
  users: UserRow;
  approval_requests: ApprovalRequestRow;
}
