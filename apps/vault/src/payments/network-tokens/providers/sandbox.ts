import { createHash, randomBytes, randomInt, randomUUID } from 'node:crypto';
import { passesLuhn } from '@cloister/rules';
import type { Clock } from '../../../platform/index.js';
import { hasExpired, type Account, type Provider } from './provider.js';
import { ProvisionRefusal } from './refusal.js';
import { TEST_CARDS, type TestOutcome } from './test-cards.js';

const PAR_LENGTH = 29;
const CRYPTOGRAM_BYTES = 20;

function outcomeOf(card: Account, time: number): TestOutcome {
  if (card.number.length < 13 || card.number.length > 16) return 'CARD_NUMBER_LENGTH_INVALID';
  const outcome = TEST_CARDS.get(card.number) ?? 'CARD_NOT_ELIGIBLE';
  return outcome === 'success' && hasExpired(card, time) ? 'PROVISION_DATA_EXPIRED' : outcome;
}

/** Another valid number of the same length and brand. */
function numberLike(number: string): string {
  for (;;) {
    const drawn = number.replace(/(?<=\d{6})\d/g, () => String(randomInt(10)));
    if (drawn !== number && passesLuhn(drawn)) return drawn;
  }
}

const parOf = (number: string) =>
  `TEST${createHash('sha256').update(number).digest('hex')}`.slice(0, PAR_LENGTH).toUpperCase();

/** A simulation, for `cloister dev`. It keeps no state, and no network knows what it hands out. */
export function createSandboxProvider(now: Clock): Provider {
  return {
    name: 'sandbox',
    provision({ data }) {
      const outcome = outcomeOf(data, now());
      if (outcome !== 'success') return Promise.reject(new ProvisionRefusal(outcome));
      const { number, expiration_month, expiration_year } = data;
      return Promise.resolve({
        reference: randomUUID(),
        data: { number: numberLike(number), expiration_month, expiration_year },
        par: parOf(number),
        status: 'active',
      });
    },
    cryptogram: () =>
      Promise.resolve({ cryptogram: randomBytes(CRYPTOGRAM_BYTES).toString('base64'), eci: '07' }),
    setStatus: () => Promise.resolve(),
    account: () => Promise.resolve({ card_art: { background_color: '#1f2a44' } }),
    delete: () => Promise.resolve(),
  };
}
