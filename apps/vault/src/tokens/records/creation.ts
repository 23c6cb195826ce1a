import type { AuditEntry, Caller } from '../../access/index.js';
import type { Transaction } from '../../platform/index.js';
import type { Evaluator } from '../expressions/evaluate.js';

/** One request that creates tokens. Its entries go to the audit log in one statement at the end. */
export interface Creation {
  tx: Transaction;
  caller: Caller;
  evaluator: Evaluator;
  entries: AuditEntry[];
}
