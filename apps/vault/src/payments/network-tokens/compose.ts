import type { Logger } from 'pino';
import { NOWHERE, type Keyring, type OutboundOptions } from '../../platform/index.js';
import type { BeforeRemoval, TokenContext } from '../../tokens/index.js';
import type { Webhooks } from '../../webhooks/index.js';
import { createCards } from './cards.js';
import type { NetworkTokenContext } from './context.js';
import type { FindCredential } from './credentials.js';
import { createAnnounceRetired } from './events.js';
import { createCredentialFinder } from './find-credential.js';
import { createFollowCard } from './follow-card.js';
import { createNetworkTokens, type NetworkTokens } from './network-tokens.js';
import { createRemoteProvider } from './providers/remote.js';
import { createSandboxProvider } from './providers/sandbox.js';
import { createProvisioner } from './provision.js';
import { createRefusedCards } from './refused-cards.js';
import { releaseRetired } from './release.js';
import type { ProviderSettings } from './settings.js';
import { createNetworkTokenStore } from './store.js';

/** The provider, and how long a payment waits for it. */
export type NetworkTokenOptions = ProviderSettings & { patienceMs?: number };

interface Options {
  networkTokens?: NetworkTokenOptions;
  outbound?: OutboundOptions;
  logger: Logger;
}

export interface NetworkTokenService {
  networkTokens: NetworkTokens;
  findCredential: FindCredential;
  followCard: TokenContext['onConversion'];
  announceRetired: BeforeRemoval;
  /** Deletes at the provider what has been retired here. */
  release: () => Promise<void>;
  /** Cuts short the calls to the provider, and with them a `release` that is under way. */
  close(): Promise<void>;
}

/** Puts together the parts of network tokens. */
export function createNetworkTokenService(
  needs: TokenContext & { keyring: Keyring; webhooks: Webhooks },
  { networkTokens: settings, outbound = NOWHERE, logger }: Options,
): NetworkTokenService {
  const { database, keyring, webhooks, audit, now } = needs;
  const provider =
    settings?.name === 'remote'
      ? createRemoteProvider(settings, outbound)
      : settings && createSandboxProvider(now);
  const context: NetworkTokenContext = {
    database,
    keyring,
    store: createNetworkTokenStore(database, keyring),
    cards: createCards(needs, keyring),
    refusedCards: createRefusedCards(database, now),
    provider,
    webhooks,
    audit,
    logger,
    now,
  };
  const provisioner = createProvisioner(context);
  const finder = createCredentialFinder(context, provisioner, settings?.patienceMs);

  let isClosing = false;

  async function release(): Promise<void> {
    while ((await releaseRetired(context)) && !isClosing);
  }

  return {
    networkTokens: createNetworkTokens(context, provisioner),
    findCredential: finder.findCredential,
    followCard: createFollowCard(context),
    announceRetired: createAnnounceRetired(context),
    release,
    async close() {
      isClosing = true;
      await Promise.all([provider?.close?.(), finder.idle()]);
    },
  };
}
