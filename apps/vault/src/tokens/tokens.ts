import { authorize } from '../access/authorize.js';
import type { Caller } from '../access/caller.js';
import type { Clock } from '../clock.js';
import type { Database, Transaction } from '../db/database.js';
import { invalidInput, type Path } from '../errors/invalid-input.js';
import { VaultError } from '../errors/vault-error.js';
import { presentToken, type TokenReply } from './present.js';
import type { TokenRequest } from './schemas.js';
import type { TokenStore } from './store.js';
import { newToken, type Token } from './token.js';
import { mapTokenizeBody } from './tokenize.js';

export interface Tokens {
  create(tx: Transaction, caller: Caller, request: TokenRequest): Promise<TokenReply>;
  /** Tokenizes every part of `body`, or none. */
  tokenize(tx: Transaction, caller: Caller, body: unknown): Promise<unknown>;
  read(caller: Caller, id: string): Promise<TokenReply>;
  delete(caller: Caller, id: string): Promise<void>;
}

const notFound = () =>
  new VaultError('not_found', 'No token has this id. It may have expired or been deleted.');

export function createTokens(database: Database, store: TokenStore, now: Clock): Tokens {
  /** Makes a token and its reply, and stores nothing. */
  function draft(caller: Caller, request: TokenRequest, path: Path = []) {
    const token = newToken(request, caller.id, now());
    // Reading needs one of a token's containers, but filing it somewhere needs each of them.
    for (const container of token.containers)
      authorize(caller, 'token:create', { containers: [container] });
    if (token.expiresAt !== null && token.expiresAt <= token.createdAt) {
      throw invalidInput([{ path: [...path, 'expires_at'], message: 'Must be in the future.' }]);
    }
    const transform = authorize(caller, 'token:create', token);
    // This reply may be kept for replays, longer than a security code may live.
    return { token, reply: presentToken({ ...token, securityCode: undefined }, caller, transform) };
  }

  return {
    async create(tx, caller, request) {
      const { token, reply } = draft(caller, request);
      await store.insert(tx, token);
      return reply;
    },

    async tokenize(tx, caller, body) {
      authorize(caller, 'token:create');
      const tokens: Token[] = [];
      const replies = mapTokenizeBody(body, (request, path) => {
        const { token, reply } = draft(caller, request, path);
        tokens.push(token);
        return reply;
      });
      for (const token of tokens) await store.insert(tx, token);
      return replies;
    },

    async read(caller, id) {
      // Asked before the lookup too, so that a key that reads nothing cannot tell which ids exist.
      authorize(caller, 'token:read');
      const token = await store.find(database.reader, id);
      if (!token) throw notFound();
      const transform = authorize(caller, 'token:read', token);
      const securityCode =
        transform === 'reveal' ? await store.findSecurityCode(database.reader, id) : undefined;
      return presentToken({ ...token, securityCode }, caller, transform);
    },

    async delete(caller, id) {
      authorize(caller, 'token:delete');
      await database.write(async (tx) => {
        const containers = await store.findContainers(tx, id);
        if (!containers) throw notFound();
        authorize(caller, 'token:delete', { id, containers });
        await store.delete(tx, id);
      });
    },
  };
}
