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
  /** The request that tokenizes an element of this type by itself. */
  request: (element: ValueReference) => TokenRequest;
}

const generic = (data: ValueReference): TokenRequest => ({ type: 'token', data });

export const TYPES: Record<FieldType, TypeDefinition> = {
  cardNumber: { label: 'Card number', request: (number) => ({ type: 'card', data: { number } }) },
  expiry: { label: 'Expiry date', request: generic },
  cvv: {
    label: 'Security code',
    // The vault takes a security code only as part of a card.
    request: (cvc) => ({ type: 'card', data: { number: '4242424242424242', cvc } }),
  },
  card: { label: 'Card details', request: (data) => ({ type: 'card', data }) },
  cardholderName: { label: 'Name on card', request: generic },
  text: { label: 'Text', request: generic },
};
