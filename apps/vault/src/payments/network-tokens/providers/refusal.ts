import { VaultError } from '../../../platform/index.js';

/** Why a card gets no network token, and how many more times the same data is worth sending. */
const REFUSALS = {
  PROVISION_DATA_EXPIRED: [0, 'The card has expired. Try again with its new expiry.'],
  CARD_VERIFICATION_FAILED: [0, 'The issuer could not verify the card. Correct its details.'],
  CARD_NOT_ELIGIBLE: [0, 'The card is not eligible for a network token.'],
  CARD_NOT_ALLOWED: [0, 'The card network does not allow a token for this card.'],
  CARD_DECLINED: [0, 'The issuer declined to give this card a network token.'],
  PROVISION_NOT_ALLOWED: [0, 'Network tokens may not be provisioned for this card.'],
  CARD_ELIGIBILITY_ERROR: [1, 'The network could not check the card. Try once more.'],
  CARD_NUMBER_LENGTH_INVALID: [0, 'A network token needs a card number of 13 to 16 digits.'],
  CARD_DATA_MISSING: [0, 'The card has no expiry. Send expiration_month and expiration_year.'],
  PROVISION_FAILED: [1, 'The provider turned the card down, for a reason the vault does not know.'],
} satisfies Record<string, [retries: number, message: string]>;

export type RefusalTitle = keyof typeof REFUSALS;

export const isRefusalTitle = (title: unknown): title is RefusalTitle =>
  typeof title === 'string' && Object.hasOwn(REFUSALS, title);

/** A card was turned down. Clients tell the reasons apart by the problem's title. */
export class ProvisionRefusal extends VaultError {
  readonly retries: number;

  constructor(override readonly title: RefusalTitle) {
    const [retries, message] = REFUSALS[title];
    super('unprocessable', message);
    this.retries = retries;
  }
}
