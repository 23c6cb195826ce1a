import { type AuditEntry, type Caller, type Transform } from '../../access/index.js';
import { type Path, type Transaction } from '../../platform/index.js';
import type { Evaluator } from '../expressions/evaluate.js';
import type { IndexedToken } from './derive.js';
import type { TokenReply } from './replies.js';
import type { TokenRequest } from './schemas.js';
import type { Token } from './token.js';

/** One request's write. Its evaluator was made before it, and lasts if the write is postponed. */
export interface Call {
  tx: Transaction;
  caller: Caller;
  evaluator: Evaluator;
}

/** One that creates tokens. The audit log and the webhooks hear of them all at once, at the end. */
export interface Creation extends Call {
  entries: AuditEntry[];
  created: Token[];
  isIndexedLater?: boolean;
}

/** A token that its caller may create, with its expressions run. */
export interface Plan {
  request: TokenRequest;
  path: Path;
  /** Under a random id. */
  wanted: IndexedToken;
  /** What the caller may see of it. */
  transform: Transform;
  /** Where its data comes from. The security code stays there. */
  intent?: Token;
}

export interface Created {
  token: Token;
  reply: TokenReply;
}
