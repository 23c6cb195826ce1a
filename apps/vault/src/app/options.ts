import type { Logger } from 'pino';
import type { BinRange } from '../tokens/bins/range.js';
import type { Clock } from '../platform/clock.js';
import type { Database } from '../platform/database/database.js';
import type { Assets } from '../browser/assets/assets.js';
import type { MasterKeys } from '../platform/keyring/master-key.js';
import type { NetworkTokenOptions } from '../payments/network-tokens/compose.js';
import type { OutboundOptions } from '../platform/outbound/outbound.js';
import type { ProcessorFactory } from '../payments/processors/processor.js';

export interface VaultOptions {
  /** Stays the caller's to close, after the server. */
  database: Database;
  masterKey: MasterKeys;
  assets: Assets;
  /** Where the operator puts fonts for the fields. It need not exist. */
  fontsFolder: string;
  logger: Logger;
  /** Requests a minute for each public or session key and client. No limit without it. */
  rateLimit?: number;
  /** The addresses or ranges whose X-Forwarded-For is believed. */
  trustedProxies?: string[];
  /** Where the vault may connect. Nowhere without it. */
  outbound?: OutboundOptions;
  /** Who charges cards. It is called once, with the vault's way out. No payments without it. */
  processor?: ProcessorFactory;
  /** The origin at which browsers reach the vault. Without it, a backend's request tells. */
  publicUrl?: string;
  /** Where network tokens come from. None is provisioned without it. */
  networkTokens?: NetworkTokenOptions;
  /** Test BIN ranges, for the cards that no imported range holds. */
  simulatedRanges?: readonly BinRange[];
  now?: Clock;
}
