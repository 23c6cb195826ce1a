import { isRecord, type Transaction } from '../../../platform/index.js';
import type { Key } from '../../customer-keys/key.js';
import { VAULT, type Ledger } from './ledger.js';
import type { ApprovalRequest, Failure } from './request.js';
import type { RequestStore } from './store.js';

/** Erases a key's material, and the values that it met, from the requests that hold them. */
export type EraseCopies = (tx: Transaction, key: Key) => Promise<void>;

const KEY_IS_GONE: Failure = {
  code: 'conflict',
  message: 'The key was destroyed or deleted while this waited.',
  fields: {},
};

function holdsSecretOf({ guarded, call, result }: ApprovalRequest, { info, value }: Key): boolean {
  const does = (kind: string) =>
    guarded.some(
      ({ action }) =>
        action.kind === kind && 'kid' in action.subject && action.subject.kid === info.kid,
    );
  if (result) return does('export') || does('crypto');
  if (!call) return false;
  const importsIt = value !== undefined && isRecord(call.body) && call.body.value === value;
  return importsIt || does('crypto');
}

export function createEraseCopies(store: RequestStore, ledger: Ledger): EraseCopies {
  return async (tx, key) => {
    for await (const seen of store.walkLive(tx)) {
      if (!holdsSecretOf(seen, key)) continue;
      // Another vault may be approving it, and so giving it a result.
      const request = await store.hold(tx, seen.id);
      if (request.status === 'PENDING')
        await ledger.enter(tx, VAULT, { ...request, status: 'FAILED', failure: KEY_IS_GONE });
      else await store.save(tx, { ...request, result: undefined });
    }
  };
}
