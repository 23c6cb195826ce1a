import type {
  CardholderNameElement,
  CardNumberElement,
  CvvElement,
  ExpiryElement,
} from '@cloister/elements';
import { misconfigured } from '../failure.js';
import type { Checkout } from '../session/checkout.js';
import type { BillingAddress } from '../session/vault-client.js';
import type { CardError } from '../types.js';
import type { Source } from './payments.js';

export interface CardInputs {
  cardNumber: CardNumberElement;
  expiry: ExpiryElement;
  cvv: CvvElement;
  cardholderName: CardholderNameElement;
}

export type CardInput = CardInputs[keyof CardInputs];

/** What a secure input and an ordinary one have in common. */
interface Checked {
  readonly type: CardError['field'];
  /** Shows the error, if there is one, and gives it. */
  validate(): Promise<{ error: Omit<CardError, 'field'> | null }>;
  focus(): void;
}

export interface AddressInput extends Checked {
  read(): BillingAddress;
}

const NO_ADDRESS =
  'This session has collect_billing_address, so its card form needs cloister-billing-address.';

async function validate({ host }: Checkout, inputs: Checked[]): Promise<boolean> {
  const states = await Promise.all(inputs.map((input) => input.validate()));
  const errors = inputs.flatMap(({ type }, index): CardError[] => {
    const error = states[index]?.error;
    return error ? [{ field: type, ...error }] : [];
  });
  if (errors.length === 0) return true;
  inputs.find(({ type }) => type === errors[0]?.field)?.focus();
  host.emit('card-error', { errors });
  return false;
}

export function newCard(
  checkout: Checkout,
  { cardNumber: number, expiry, cvv: cvc, cardholderName: name }: Partial<CardInputs>,
  isToBeSaved: boolean,
  address?: AddressInput,
): Source {
  if (!number || !expiry || !cvc) {
    throw misconfigured(
      'A card form needs cloister-input-card-number, cloister-input-card-expiry and cloister-input-cvv.',
    );
  }
  const inputs = [number, expiry, cvc, name, address].filter((input) => input !== undefined);
  const billing_address = address?.read();
  return {
    async validate() {
      // Not thrown: the backend can cause this in a page that worked, and the shopper must be told.
      if (checkout.require().session.collect_billing_address && !address) {
        checkout.fail(misconfigured(NO_ADDRESS));
        return false;
      }
      checkout.triedSavedCard = false;
      return validate(checkout, inputs);
    },
    async prepare() {
      const givenName = name ? !name.empty && name : checkout.cardholderName?.trim();
      const { id, card } = await checkout.require().cloister.tokenIntents.create({
        type: 'card',
        data: {
          number,
          expiration_month: expiry,
          expiration_year: expiry,
          cvc,
          ...(givenName && { cardholder_name: givenName }),
        },
      });
      const { networks = [], selectedNetwork = null } = number.state ?? {};
      const result = {
        last4Digits: card?.last4 ?? null,
        network: selectedNetwork ?? card?.brand ?? null,
      };
      checkout.host.emit('card-success', { result });
      const network = (networks.length > 1 && selectedNetwork) || undefined;
      return { token_intent_id: id, save_card: isToBeSaved, network, billing_address };
    },
  };
}

export function savedCard(checkout: Checkout, id: unknown, cvv = checkout.codeInput): Source {
  const { session, cloister } = checkout.require();
  const card = session.saved_cards.find((it) => it.id === id);
  if (!card) throw misconfigured('Pass the id of a card from cloister:vault-methods-update.');
  const cvc = cvv?.mounted ? cvv : undefined;
  if (session.cvv_recapture && !cvc)
    throw misconfigured('This card needs its security code. Call vault.createCvvInput() first.');
  return {
    validate() {
      checkout.triedSavedCard = true;
      return validate(checkout, cvc ? [cvc] : []);
    },
    async prepare() {
      if (cvc) await cloister.tokens.update(card.id, { data: { cvc } });
      return { saved_card_id: card.id };
    },
  };
}
