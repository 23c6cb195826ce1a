import type { CloisterElement, TokenRequest, ValueReference } from '@cloister/elements';

export type FieldType = Exclude<CloisterElement['type'], 'cardDisplay' | 'copyButton'>;

/** Options as the user wrote them. Judging them is left to the SDK, whose errors are on show. */
export type Options = Readonly<Record<string, unknown>>;

/** All that decides what the live field is. */
export interface Setup {
  type: FieldType;
  element: Options;
  instance: Options;
}

/** A new value for one option. `undefined` returns it to its default. */
export interface Change {
  scope: 'element' | 'instance';
  name: string;
  value: unknown;
}

export function withChange(setup: Setup, { scope, name, value }: Change): Setup {
  const entries = Object.entries({ ...setup[scope], [name]: value });
  return { ...setup, [scope]: Object.fromEntries(entries.filter(([, it]) => it !== undefined)) };
}

interface TypeDefinition {
  label: string;
  /** Its component in `@cloister/react`. */
  component: string;
  /** The request that tokenizes an element of this type by itself. */
  request: (element: ValueReference) => TokenRequest;
}

const asWhole =
  (type: string) =>
  (data: ValueReference): TokenRequest => ({ type, data });

const generic = asWhole('token');

export const TYPES: Record<FieldType, TypeDefinition> = {
  cardNumber: {
    label: 'Card number',
    component: 'CardNumberElement',
    request: (number) => ({ type: 'card', data: { number } }),
  },
  expiry: { label: 'Expiry date', component: 'ExpiryElement', request: generic },
  cvv: {
    label: 'Security code',
    component: 'CVVElement',
    // The vault takes a security code only as part of a card.
    request: (cvc) => ({ type: 'card', data: { number: '4242424242424242', cvc } }),
  },
  card: { label: 'Card details', component: 'CardElement', request: asWhole('card') },
  cardholderName: { label: 'Name on card', component: 'CardholderNameElement', request: generic },
  text: { label: 'Text', component: 'TextElement', request: generic },
  iban: { label: 'IBAN', component: 'IbanElement', request: asWhole('iban') },
  routingNumber: {
    label: 'Routing number',
    component: 'RoutingNumberElement',
    request: asWhole('us_bank_routing_number'),
  },
  accountNumber: {
    label: 'Account number',
    component: 'AccountNumberElement',
    request: asWhole('us_bank_account_number'),
  },
  ssn: {
    label: 'Social Security number',
    component: 'SsnElement',
    request: asWhole('social_security_number'),
  },
  date: { label: 'Date', component: 'DateElement', request: generic },
  pin: { label: 'PIN', component: 'PinElement', request: generic },
};
