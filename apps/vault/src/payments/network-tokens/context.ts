import type { Logger } from 'pino';
import type { Audit, AuditEntry } from '../../access/index.js';
import { VaultError, type Clock, type Database, type Keyring } from '../../platform/index.js';
import { UNKNOWN_ID } from '../../tokens/index.js';
import type { Webhooks } from '../../webhooks/index.js';
import type { Cards } from './cards.js';
import type { Provider } from './providers/provider.js';
import type { NetworkToken } from './record.js';
import type { RefusedCards } from './refused-cards.js';
import type { NetworkTokenStore } from './store.js';

/** What the operations on network tokens work with. */
export interface NetworkTokenContext {
  database: Database;
  keyring: Keyring;
  store: NetworkTokenStore;
  cards: Cards;
  refusedCards: RefusedCards;
  /** Never called inside a transaction, where it would hold up every other write. */
  provider: Provider | undefined;
  webhooks: Webhooks;
  audit: Audit;
  logger: Logger;
  now: Clock;
}

export const entry = ({ id }: { id: string }, operation: string, message?: string): AuditEntry => ({
  entityType: 'network_token',
  entityId: id,
  operation,
  message,
});

export const networkTokenNotFound = (): VaultError =>
  new VaultError('not_found', UNKNOWN_ID.network_token);

export const isNotFound = (error: unknown): boolean =>
  error instanceof VaultError && error.code === 'not_found';

/** The vault's provider, which must be the one that `token` came from. */
export function requireProvider({ provider }: NetworkTokenContext, token?: NetworkToken): Provider {
  if (provider && (!token || token.provider === provider.name)) return provider;
  throw new VaultError(
    'unavailable',
    token
      ? `This network token came from the ${token.provider} provider, which this vault does not use.`
      : 'This vault has no provider of network tokens. Its operator can set CLOISTER_NETWORK_TOKEN_URL and CLOISTER_NETWORK_TOKEN_KEY.',
  );
}
