import type { Refusal } from '../processor.js';

/** What a test card does. Any other valid number is authorized. */
export interface TestCard {
  decline?: Pick<Refusal, 'code' | 'declineCode' | 'canRetry'>;
  /** Its bank asks the shopper, or vouches for them without asking. */
  authentication?: 'challenge' | 'frictionless';
  /** It is authorized, but the answer is lost until the payment is looked up. */
  isUnanswered?: true;
}

/** The decline codes are those of ISO 8583. */
export const TEST_CARDS: Partial<Record<string, TestCard>> = {
  '4000000000000002': { decline: { code: 'card_declined', declineCode: '05', canRetry: true } },
  '4000000000009979': { decline: { code: 'card_declined', declineCode: '43', canRetry: false } },
  '4000000000009995': {
    decline: { code: 'insufficient_funds', declineCode: '51', canRetry: true },
  },
  '4000000000003220': { authentication: 'challenge' },
  '4000000032200000': { authentication: 'frictionless' },
  '4000000000000259': { isUnanswered: true },
};

/** Whether a charge with no 3-D Secure is declined. */
export function isDeclinedTestCard(number: string): boolean {
  const { decline, authentication } = TEST_CARDS[number] ?? {};
  return decline !== undefined || authentication === 'challenge';
}
