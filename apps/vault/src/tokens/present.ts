import type { Transform } from '../access/rules.js';
import type { Caller } from '../access/caller.js';
import { wholeData, type Token } from './token.js';
import { TOKEN_TYPES } from './types/index.js';
import type { Summary } from './types/token-type.js';

/** A token as the API shows it. */
export interface TokenReply extends Summary {
  id: string;
  type: string;
  data?: unknown;
  containers: string[];
  metadata: Record<string, string>;
  created_by?: string;
  created_at: string;
  expires_at?: string;
}

/** The one way in which a token becomes a reply: all that `caller` may see of it, and no more. */
export function presentToken(token: Token, caller: Caller, transform: Transform): TokenReply {
  const type = TOKEN_TYPES[token.type];
  const outline = {
    id: token.id,
    type: token.type,
    containers: token.containers,
    metadata: token.metadata,
    created_at: new Date(token.createdAt).toISOString(),
    expires_at: token.expiresAt === null ? undefined : new Date(token.expiresAt).toISOString(),
  };
  const summary = transform === 'redact' ? {} : type.summarize?.(token.data, caller.bin_length);

  // A public key's reply reaches the merchant's page.
  if (caller.type === 'public') return { ...outline, ...summary };

  const reply = { ...outline, ...summary, created_by: token.createdBy };
  if (transform === 'redact') return reply;
  return { ...reply, data: transform === 'reveal' ? wholeData(token) : type.mask?.(token.data) };
}
