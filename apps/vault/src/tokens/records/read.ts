import {
  authorize,
  type Actor,
  type Caller,
  type EntityType,
  type Permission,
} from '../../access/index.js';
import { byGivenId, chosenIdSchema } from '../../platform/index.js';
import { TOKEN_TYPES } from '../types/index.js';
import type { TokenContext } from './context.js';
import { presentToken } from './present.js';
import type { TokenReply } from './replies.js';
import type { TokenStore } from './store.js';
import type { Token } from './token.js';

/** Shows stored tokens to a caller, each by its own rule, and logs that it did. */
export interface Viewer {
  show(
    caller: Caller,
    permission: Permission,
    tokens: Token[],
    actor?: Actor,
  ): Promise<TokenReply[]>;
  /** An id that names nothing is left out. */
  showByIds(
    caller: Caller,
    permission: Permission,
    ids: readonly string[],
    actor?: Actor,
  ): Promise<Map<string, TokenReply>>;
}

export function createViewer(
  { database, audit, bins }: TokenContext,
  store: TokenStore,
  entityType: EntityType,
  options = { withSecurityCodes: true },
): Viewer {
  const show: Viewer['show'] = async (caller, permission, tokens, actor = caller) => {
    const operation = permission.slice(permission.indexOf(':') + 1);
    const replies: TokenReply[] = [];
    const entries = [];
    for (const token of tokens) {
      const transform = authorize(caller, permission, token);
      const needsCode =
        options.withSecurityCodes && transform === 'reveal' && TOKEN_TYPES[token.type].securityCode;
      const shown = needsCode ? await store.codes.attach(database.reader, token) : token;
      replies.push(presentToken(shown, caller, transform, bins));
      entries.push({ entityType, entityId: token.id, operation, message: transform });
    }
    await audit.append(actor, ...entries);
    return replies;
  };

  return {
    show,
    async showByIds(caller, permission, ids, actor) {
      // Asked before the lookup too, so that a key that reads nothing cannot tell which ids exist.
      authorize(caller, permission);
      const possible = [...new Set(ids)].filter((id) => chosenIdSchema.safeParse(id).success);
      const tokens = await store.findMany(database.reader, possible);
      const replies = await show(caller, permission, tokens, actor);
      return byGivenId(possible, replies);
    },
  };
}
