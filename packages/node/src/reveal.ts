import { invalidArgument } from './error.js';
import type { AuthorizeSessionRequest } from './generated/types.js';

/** Which tokens a page's session may show. */
export interface RevealRequest {
  /** The session's nonce, as the page sent it. */
  nonce: string;
  /** Up to 100. Check first that they are the signed-in user's. */
  tokenIds: readonly string[];
  /** When the session ends, if sooner than it would. */
  expiresAt?: Date | string;
}

export function authorizationOf({
  nonce,
  tokenIds,
  expiresAt,
}: RevealRequest): AuthorizeSessionRequest {
  const ids: unknown = tokenIds;
  if (!Array.isArray(ids) || ids.length === 0 || !ids.every((id) => typeof id === 'string' && id))
    throw invalidArgument('tokenIds must be a list of one or more ids.');
  return {
    nonce,
    rules: tokenIds.map((value, index) => ({
      priority: index + 1,
      conditions: [{ attribute: 'id', operator: 'equals', value }],
      transform: 'reveal',
      permissions: ['token:read'],
    })),
    expires_at: expiresAt instanceof Date ? expiresAt.toISOString() : expiresAt,
  };
}
