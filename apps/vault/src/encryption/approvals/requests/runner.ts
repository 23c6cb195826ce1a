import { isDeepStrictEqual } from 'node:util';
import { OPERATOR, type Manager } from '../../../access/index.js';
import { invalidInput, parseInput, VaultError, type Transaction } from '../../../platform/index.js';
import type { Operation } from '../../customer-keys/operation.js';
import type { GroupFinder } from '../../groups/group.js';
import type { Context } from '../context.js';
import { policiesFor } from '../policy/guard.js';
import type { ApprovalRequest, Call, Guarded } from './request.js';

/** Runs the operations that a request can hold. */
export interface Runner {
  /** Runs `call` and undoes it, to learn whether it works and what in it needs approval. */
  rehearse(caller: Manager, call: Call): Promise<Guarded[]>;
  /** Runs an approved call. It throws, so undoing `tx`, unless it did what the reviewers saw. */
  run(
    tx: Transaction,
    request: ApprovalRequest,
    call: Call,
  ): Promise<{ status: number; body: unknown }>;
}

class Undo extends Error {
  constructor(readonly guarded: Guarded[]) {
    super('A rehearsal is never committed.');
  }
}

function resolve(operations: readonly Operation[], { method, operation: path }: Call) {
  for (const operation of operations.filter((it) => it.method === method)) {
    const pattern = operation.path.replaceAll('.', '\\.').replace(/:(\w+)/g, '(?<$1>[\\w-]+)');
    const match = new RegExp(`^${pattern}/?$`).exec(path);
    if (match) return { operation, params: { ...match.groups } };
  }
  const message = 'No operation that a policy can guard has this method and path.';
  throw invalidInput([{ path: ['operation'], message }]);
}

/** As it reads after being stored, so that it compares with what was. */
const asStored = (guarded: Guarded): Guarded => JSON.parse(JSON.stringify(guarded)) as Guarded;

export function createRunner(
  { database, lookUp }: Context,
  groups: GroupFinder,
  operations: readonly Operation[],
): Runner {
  async function perform(tx: Transaction, caller: Manager, call: Call) {
    const { operation, params } = resolve(operations, call);
    const input = parseInput(operation.body, call.body === '' ? undefined : call.body, ['body']);

    const guarded: Guarded[] = [];
    const body = await operation.run(tx, caller, params, input, async (db, _, action) => {
      const policies = await policiesFor(groups, db, action);
      if (policies.length > 0) guarded.push(asStored({ action, policies }));
    });
    return { guarded, status: operation.status ?? 200, body: body ?? null };
  }

  return {
    rehearse: (caller, call) =>
      database
        .write(async (tx) => {
          throw new Undo((await perform(tx, caller, call)).guarded);
        })
        .catch((error: unknown) => {
          if (error instanceof Undo) return error.guarded;
          throw error;
        }),
    async run(tx, { requester, guarded: approved }, call) {
      const caller = requester ? await lookUp(requester.keyHash, tx) : OPERATOR;
      if (!caller) throw new VaultError('forbidden', "The requester's key no longer works.");
      const { guarded, ...result } = await perform(tx, caller, call);
      if (isDeepStrictEqual(guarded, approved)) return result;
      throw new VaultError(
        'conflict',
        'The key, the group or the policy has changed since this was requested. Request it again.',
      );
    },
  };
}
