import { misconfigured } from '../error.js';
import type { CardElement, CloisterElement } from '../types/elements.js';
import type { TokenData } from '../types/tokens.js';

/** A field, as a part of a token's data. */
export interface Part {
  element: CloisterElement;
  /** Its `data-key`, in which dots separate the keys of nested objects. */
  key: string | undefined;
  isLeftOut: boolean;
}

type Data = Record<string, TokenData>;
type Placing = (element: CloisterElement) => Data;

/** Where the fields go in the types of token whose data has a fixed shape. */
const PLACES = new Map<string, Partial<Record<string, Placing>>>([
  [
    'card',
    {
      cardNumber: (number) => ({ number }),
      expiry: (expiry) => ({ expiration_month: expiry, expiration_year: expiry }),
      cvv: (cvc) => ({ cvc }),
      cardholderName: (name) => ({ cardholder_name: name }),
      card(element) {
        const { number, expiryDate, cvc } = element as CardElement;
        return { number, expiration_month: expiryDate, expiration_year: expiryDate, cvc };
      },
    },
  ],
  [
    'bank',
    {
      routingNumber: (routing) => ({ routing_number: routing }),
      accountNumber: (account) => ({ account_number: account }),
    },
  ],
]);

function entriesOf(tokenType: string, { element, key }: Part): [string, TokenData][] {
  if (key) return [[key, element]];
  const place = PLACES.get(tokenType)?.[element.type];
  if (place) return Object.entries(place(element));
  throw misconfigured(
    `The ${element.type} field needs a "data-key", to name its place in a token of type "${tokenType}".`,
  );
}

/** `a.b` and `a.c` become `{ a: { b, c } }`. */
function nest(entries: [path: string[], value: TokenData][], above: string[] = []): Data {
  const keys = new Set(entries.map(([[key = '']]) => key));
  return Object.fromEntries(
    [...keys].map((key) => {
      const path = [...above, key];
      const below = entries
        .filter(([[first]]) => first === key)
        .map(([[, ...rest], value]): [string[], TokenData] => [rest, value]);
      const leaf = below.find(([rest]) => rest.length === 0);
      if (leaf && below.length > 1) {
        throw misconfigured(
          `Two fields go in "${path.join('.')}" of the data. Give each a "data-key" of its own.`,
        );
      }
      return [key, leaf ? leaf[1] : nest(below, path)];
    }),
  );
}

/** Lays a token's fields out as its `data`. */
export function dataOf(tokenType: string, parts: Part[]): TokenData {
  const [first, second] = parts;
  if (!first) throw misconfigured('It has no <cloister-field> to tokenize. Put one inside it.');
  // Fields that are left out count here, so that disabling one does not change the data's shape.
  if (!second && !first.key && !PLACES.has(tokenType)) return first.element;
  return nest(
    parts
      .filter(({ isLeftOut }) => !isLeftOut)
      .flatMap((part) => entriesOf(tokenType, part))
      .map(([key, value]) => [key.split('.'), value]),
  );
}
