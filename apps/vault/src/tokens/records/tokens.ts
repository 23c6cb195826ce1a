import { authorize, type Caller, type Permission } from '../../access/index.js';
import { VaultError, type TokenRow, type Transaction } from '../../platform/index.js';
import { createEvaluator } from '../expressions/evaluate.js';
import { tokenLock, tokenNotFound, type TokenContext } from './context.js';
import { createToken } from './create.js';
import type { Creation } from './creation.js';
import type { TokenReply } from './present.js';
import { createViewer, type Viewer } from './read.js';
import type { TokenPatch, TokenRequest } from './schemas.js';
import { tokenizeBody } from './tokenize.js';
import { updateToken } from './update.js';

export interface Tokens {
  create(tx: Transaction, caller: Caller, request: TokenRequest): Promise<TokenReply>;
  /** Tokenizes every part of `body`, or none. */
  tokenize(tx: Transaction, caller: Caller, body: unknown): Promise<unknown>;
  update(tx: Transaction, caller: Caller, id: string, patch: TokenPatch): Promise<TokenReply>;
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
    tx: Transaction,
    caller: Caller,
    work: (creation: Creation) => Promise<Reply>,
  ): Promise<Reply> {
    authorize(caller, 'token:create');
    const creation: Creation = { tx, caller, evaluator: createEvaluator(), entries: [] };
    const reply = await work(creation);
    await audit.record(tx, caller, ...creation.entries);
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

  return {
    create: (tx, caller, request) =>
      creating(tx, caller, (creation) => createToken(context, creation, request)),

    tokenize: (tx, caller, body) =>
      creating(tx, caller, (creation) =>
        tokenizeBody(body, (request, path) => createToken(context, creation, request, path)),
      ),

    update: (tx, caller, id, patch) => updateToken(context, tx, caller, id, patch),

    async read(caller, id) {
      authorize(caller, 'token:read');
      const token = await store.find(database.reader, id);
      const [reply] = token ? await viewer.show(caller, 'token:read', [token]) : [];
      if (!reply) throw tokenNotFound();
      return reply;
    },

    readMany: (...args) => viewer.showByIds(...args),

    presentRows: (caller, permission, rows) =>
      lister.show(caller, permission, rows.map(openListed)),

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
