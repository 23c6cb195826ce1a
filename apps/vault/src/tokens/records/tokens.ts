import { authorize, type Caller, type Permission } from '../../access/index.js';
import {
  createPace,
  mapYielding,
  patiently,
  rest,
  VaultError,
  type TokenRow,
  type Transaction,
} from '../../platform/index.js';
import { likelyId } from './alias.js';
import { tokenLock, tokenNotFound, type TokenContext } from './context.js';
import { createToken, planToken } from './create.js';
import { type Call, type Creation } from './creation.js';
import { TERMS_PER_WRITE } from './index-backlog.js';
import { createViewer, type Viewer } from './read.js';
import type { TokenReply } from './replies.js';
import type { TokenPatch, TokenRequest } from './schemas.js';
import type { Batch } from './tokenize.js';
import { updateToken } from './update.js';

/** A batch's write holds up other writes, so it yields only as often as it must. */
const WRITE_SLICE_MS = 20;

export interface Tokens {
  create(call: Call, request: TokenRequest): Promise<TokenReply>;
  /** The same in two steps. If its write is undone, the second may run again for the same token. */
  prepare(call: Call, request: TokenRequest): Promise<(tx: Transaction) => Promise<TokenReply>>;
  /** Does all that it can of a batch beforehand. Gives the write that stores every part, or none. */
  prepareBatch(caller: Caller, batch: Batch): Promise<(tx: Transaction) => Promise<unknown>>;
  update(call: Call, id: string, patch: TokenPatch): Promise<TokenReply>;
  read(caller: Caller, id: string): Promise<TokenReply>;
  readMany: Viewer['showByIds'];
  /** Shows the rows that a search found. A list never holds a security code. */
  presentRows(caller: Caller, permission: Permission, rows: TokenRow[]): Promise<TokenReply[]>;
  delete(tx: Transaction, caller: Caller, id: string): Promise<void>;
}

export function createTokens(context: TokenContext): Tokens {
  const { database, tokenStore: store, audit } = context;
  const viewer = createViewer(context, store, 'token');
  const lister = createViewer(context, store, 'token', { withSecurityCodes: false });

  async function creating<Reply>(
    call: Omit<Creation, 'entries' | 'created'>,
    work: (creation: Creation) => Promise<Reply>,
  ): Promise<Reply> {
    const creation: Creation = { ...call, entries: [], created: [] };
    const reply = await work(creation);
    await audit.record(call.tx, call.caller, ...creation.entries);
    await context.announce(call.tx, 'token.created', creation.created);
    return reply;
  }

  /** The caller of a list named no token, and so needs to be told which one to mend or delete. */
  function openListed(row: TokenRow, index: number) {
    try {
      return store.open(row);
    } catch (error) {
      if (!(error instanceof VaultError)) throw error;
      const fields = { [`data.${index}`]: [`The token "${row.id}" is damaged.`] };
      throw new VaultError(error.code, error.message, fields);
    }
  }

  const prepare: Tokens['prepare'] = async (call, request) => {
    authorize(call.caller, 'token:create');
    const plan = await planToken(context, call.tx, call, request, []);
    return (tx) => creating({ ...call, tx }, (creation) => createToken(context, creation, plan));
  };

  return {
    prepare,
    create: async (call, request) => (await prepare(call, request))(call.tx),

    async prepareBatch(caller, batch) {
      const evaluator = context.newEvaluator();
      const plans = await mapYielding(await batch.read(), ({ request, path }) =>
        patiently(async () => {
          const plan = await planToken(
            context,
            database.reader,
            { caller, evaluator },
            request,
            path,
          );
          store.sealAhead({ ...plan.wanted, id: likelyId(plan, evaluator) });
          return plan;
        }),
      );
      await rest();
      const isIndexedLater = plans.flatMap(({ wanted }) => wanted.terms).length > TERMS_PER_WRITE;

      return (tx) =>
        creating({ tx, caller, evaluator, isIndexedLater }, async (creation) => {
          const replies = [];
          const pace = createPace(WRITE_SLICE_MS);
          for (const plan of plans) {
            await pace();
            evaluator.resume();
            replies.push(await createToken(context, creation, plan));
          }
          return batch.replyWith(replies);
        });
    },

    update: (call, id, patch) => updateToken(context, call, id, patch),

    async read(caller, id) {
      authorize(caller, 'token:read');
      const token = await store.find(database.reader, id);
      const [reply] = token ? await viewer.show(caller, 'token:read', [token]) : [];
      if (!reply) throw tokenNotFound();
      return reply;
    },

    readMany: (...args) => viewer.showByIds(...args),

    presentRows: async (caller, permission, rows) =>
      lister.show(caller, permission, await mapYielding(rows, openListed)),

    async delete(tx, caller, id) {
      authorize(caller, 'token:delete');
      await database.lock(tx, tokenLock(id));
      const token = await store.findFiling(tx, id);
      if (!token) throw tokenNotFound();
      authorize(caller, 'token:delete', token);
      await store.delete(tx, token);
      await audit.record(tx, caller, {
        entityType: 'token',
        entityId: token.id,
        operation: 'delete',
      });
    },
  };
}
