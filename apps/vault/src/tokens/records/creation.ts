import type { AuditEntry } from '../../access/audit/audit.js';
import type { Caller } from '../../access/callers/caller.js';
import type { Transaction } from '../../platform/database/database.js';
import type { Evaluator } from '../expressions/evaluate.js';

/** One request that creates tokens. Its entries go to the audit log in one statement at the end. */
export interface Creation {
  tx: Transaction;
  caller: Caller;
  evaluator: Evaluator;
  entries: AuditEntry[];
}
