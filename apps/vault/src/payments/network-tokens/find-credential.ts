import { MINUTE, VaultError } from '../../platform/index.js';
import { entry, type NetworkTokenContext } from './context.js';
import type { FindCredential } from './credentials.js';
import { fetchCryptogram } from './lifecycle.js';
import { ProvisionRefusal } from './providers/refusal.js';
import { hasLapsed, type Provisioner } from './provision.js';

/** A shopper is waiting, and the card itself will do. */
const PATIENCE_MS = 3_000;

/** How long payments leave the provider alone once it has been slow or down. */
const PAUSE = MINUTE / 2;

interface CredentialFinder {
  findCredential: FindCredential;
  /** Resolves once the lookups that payments gave up on have ended too. */
  idle: () => Promise<unknown>;
}

export function createCredentialFinder(
  context: NetworkTokenContext,
  provisioner: Provisioner,
  patienceMs = PATIENCE_MS,
): CredentialFinder {
  const { cards, provider, audit, logger, now } = context;
  const running = new Set<Promise<unknown>>();
  let pausedUntil = 0;

  const lookUp: FindCredential = async (reference, { needsCryptogram }, actor) => {
    const card = await ('tokenId' in reference
      ? cards.find('token', reference.tokenId)
      : cards.find('token_intent', reference.tokenIntentId));
    const token = card && (await provisioner.ensureUnlessRefused(card, actor));
    if (token?.status !== 'active' || hasLapsed(token, now()) || !token.card.brand)
      return undefined;

    const [proof] = await Promise.all([
      needsCryptogram ? fetchCryptogram(context, token, actor) : undefined,
      audit.append(actor, entry(token, 'use', 'payment')),
    ]);
    return {
      type: 'network_token',
      number: token.data.number,
      expirationMonth: token.data.expiration_month,
      expirationYear: token.data.expiration_year,
      brand: token.card.brand,
      ...proof,
    };
  };

  function fallBack(err: unknown): undefined {
    if (err instanceof ProvisionRefusal) return;
    if (err instanceof VaultError && err.code === 'unavailable') pausedUntil = now() + PAUSE;
    logger.warn({ err }, 'A payment goes without a network token');
  }

  return {
    idle: () => Promise.allSettled(running),

    async findCredential(...request) {
      if (!provider || now() < pausedUntil) return undefined;
      // It runs on past the deadline, so that a late token is stored for the card's next payment.
      const lookup = lookUp(...request).finally(() => running.delete(lookup));
      running.add(lookup);

      let timer: NodeJS.Timeout | undefined;
      const deadline = new Promise<never>((_resolve, reject) => {
        const message = `The network token provider took over ${patienceMs} ms.`;
        timer = setTimeout(() => reject(new VaultError('unavailable', message)), patienceMs);
      });
      return Promise.race([lookup, deadline])
        .catch(fallBack)
        .finally(() => clearTimeout(timer));
    },
  };
}
