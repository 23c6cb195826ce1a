import { composeAccess, type Access, type AccessOptions } from '../access/index.js';
import { composeBrowser, type BrowserOptions } from '../browser/index.js';
import { composeEncryption, type EncryptionDomain } from '../encryption/index.js';
import { composePayments, type PaymentDomain, type PaymentOptions } from '../payments/index.js';
import { composePlatform, type Platform, type PlatformOptions } from '../platform/index.js';
import { composeTokens, type TokenOptions } from '../tokens/index.js';
import { composeWebhooks } from '../webhooks/index.js';
import { EVENTS } from './events.js';

export type VaultOptions = PlatformOptions &
  AccessOptions &
  BrowserOptions &
  TokenOptions &
  PaymentOptions;

export interface Vault {
  platform: Platform;
  access: Access;
  webhooks: ReturnType<typeof composeWebhooks>;
  encryption: EncryptionDomain;
  payments: PaymentDomain;
}

/** Makes each domain, from the bottom up. One that needs something from above gets a function. */
export async function createVault(options: VaultOptions): Promise<Vault> {
  const platform = await composePlatform(options, options.assets.version, EVENTS);
  const access = composeAccess(
    {
      platform,
      findGuest: (keyHash) => payments.shoppers.byKey(keyHash),
      keepQuorums: (...change) => encryption.approvals.keepQuorums(...change),
    },
    options,
  );
  const webhooks = composeWebhooks({ platform, access });
  await composeBrowser({ platform, access }, options);
  const tokens = composeTokens(
    {
      platform,
      access,
      webhooks,
      openIdKeys: (creation, names) => encryption.openIdKeys(creation, names),
      onConversion: (...conversion) => payments.network.followCard(...conversion),
      beforeRemoval: (...removal) => payments.network.announceRetired(...removal),
      useNetworkTokens: (caller, ids) => payments.network.networkTokens.use(caller, ids),
    },
    options,
  );
  const encryption: EncryptionDomain = composeEncryption({ platform, access, webhooks });
  const payments: PaymentDomain = composePayments({ platform, access, webhooks, tokens }, options);
  return { platform, access, webhooks, encryption, payments };
}
