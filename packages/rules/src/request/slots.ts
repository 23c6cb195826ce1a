import type { InputKind } from '../input/input-rules.js';
import { partNamedBy } from './expiry-value.js';
import type { Reference } from './reference.js';

/** Where in a token's `data` a reference stands. */
export interface Slot {
  tokenType: unknown;
  /** The keys from `data` down. Empty for `data` itself. */
  keys: readonly (string | number)[];
}

const isCardSlot = ({ tokenType, keys }: Slot, key: string): boolean =>
  tokenType === 'card' && keys.length === 1 && keys[0] === key;

const isWholeData = ({ tokenType, keys }: Slot, type: string): boolean =>
  tokenType === type && keys.length === 0;

/** A generic token's reply says nothing about its data, whereas a typed one's may. */
const isGeneric = ({ tokenType }: Slot): boolean => tokenType === 'token';

interface SlotRule {
  allows: (slot: Slot, reference: Reference) => boolean;
  hint: string;
}

const ANYWHERE: SlotRule = { allows: () => true, hint: '' };

const SLOT_RULES: Record<InputKind | 'card', SlotRule> = {
  text: ANYWHERE,
  cardholderName: ANYWHERE,
  cardNumber: {
    allows: (slot) =>
      isGeneric(slot) || isCardSlot(slot, 'number') || isWholeData(slot, 'card_number'),
    hint: 'a card\'s data.number, a card_number\'s data, or in a token of type "token"',
  },
  expiry: {
    allows(slot, { part }) {
      const wanted = partNamedBy(slot.keys[0]);
      return (
        isGeneric(slot) ||
        (isCardSlot(slot, `expiration_${part ?? wanted ?? ''}`) && wanted !== undefined)
      );
    },
    hint: 'a card\'s data.expiration_month and data.expiration_year, or in a token of type "token"',
  },
  // Only there is a security code kept apart, and erased in time.
  cvv: { allows: (slot) => isCardSlot(slot, 'cvc'), hint: "a card's data.cvc" },
  card: {
    allows: (slot) => isWholeData(slot, 'card'),
    hint: "a card's data; elsewhere, use its .number or .expiryDate",
  },
};

/** Says what is wrong if `reference` may not stand in `slot`. */
export function findSlotProblem(slot: Slot | undefined, reference: Reference): string | undefined {
  if (!slot) return 'an element can only go under "data".';
  const kind = reference.input ?? 'card';
  const { allows, hint } = SLOT_RULES[kind];
  return allows(slot, reference) ? undefined : `a ${kind} element can only go in ${hint}.`;
}
