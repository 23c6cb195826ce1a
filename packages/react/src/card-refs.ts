import type {
  CardElement,
  CardholderNameElement,
  CardNumberElement,
  CloisterElement,
  CvvElement,
  ExpiryElement,
  TokenData,
} from '@cloister/elements';
import { containers } from './element-store.js';
import { misconfigured } from './misconfigured.js';

interface Ref<Element> {
  current: Element | null;
}

/** A ref for each part of a card form. Use `card`, or `number` with `expiry` and `cvc`. */
export interface CardRefs {
  card: Ref<CardElement>;
  number: Ref<CardNumberElement>;
  expiry: Ref<ExpiryElement>;
  cvc: Ref<CvvElement>;
  name: Ref<CardholderNameElement>;
}

export function createCardRefs(): CardRefs {
  const ref = (): Ref<never> => ({ current: null });
  return { card: ref(), number: ref(), expiry: ref(), cvc: ref(), name: ref() };
}

function byPlaceInPage(one: CloisterElement, other: CloisterElement): number {
  const [first, second] = [containers.get(one), containers.get(other)];
  const position = first && second ? first.compareDocumentPosition(second) : 0;
  return position & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
}

/** The elements that are rendered, in the order that the user meets them. */
export function elementsOf({ card, number, expiry, cvc, name }: CardRefs): CloisterElement[] {
  return [card, number, expiry, cvc, name]
    .flatMap<CloisterElement>(({ current }) => current ?? [])
    .sort(byPlaceInPage);
}

/** A card token's `data`. Parts that are not rendered are left out. */
export function cardDataOf({ card, number, expiry, cvc, name }: CardRefs): TokenData {
  const date = card.current?.expiryDate ?? expiry.current ?? undefined;
  const data = {
    number: card.current?.number ?? number.current,
    expiration_month: date,
    expiration_year: date,
    cvc: card.current?.cvc ?? cvc.current ?? undefined,
    cardholder_name: name.current ?? undefined,
  };
  if (data.number) return data;
  throw misconfigured(
    'The form has no card number. Render <CardNumberElement ref={refs.number} /> or <CardElement ref={refs.card} />.',
  );
}
