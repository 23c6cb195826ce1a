import type { InputKind } from '../input/input-rules.js';
import { partNamedBy } from './expiry-value.js';
import type { Reference } from './reference.js';

/** Where in a token's `data` a reference stands. */
export interface Slot {
  tokenType: unknown;
  /** The keys from `data` down. Empty for `data` itself. */
  keys: readonly (string | number)[];
}

const isPartOf = ({ tokenType, keys }: Slot, type: string, key: string): boolean =>
  tokenType === type && keys.length === 1 && keys[0] === key;

const isCardSlot = (slot: Slot, key: string): boolean => isPartOf(slot, 'card', key);

const isWholeData = ({ tokenType, keys }: Slot, type: string): boolean =>
  tokenType === type && keys.length === 0;

/** A generic token's reply says nothing about its data, whereas a typed one's may. */
const isGeneric = ({ tokenType }: Slot): boolean => tokenType === 'token';

interface SlotRule {
  allows: (slot: Slot, reference: Reference) => boolean;
  hint: string;
}

const ANYWHERE: SlotRule = { allows: () => true, hint: '' };

const GENERIC = 'a token of type "token"';

const ONLY_GENERIC: SlotRule = { allows: isGeneric, hint: GENERIC };

/** For a value that has a type of token to itself. */
const wholeDataOf = (type: string): SlotRule => ({
  allows: (slot) => isGeneric(slot) || isWholeData(slot, type),
  hint: `the data of a token of type "${type}", or in ${GENERIC}`,
});

function bankPart(key: string): SlotRule {
  const alone = wholeDataOf(`us_bank_${key}`);
  return {
    allows: (slot, reference) => isPartOf(slot, 'bank', key) || alone.allows(slot, reference),
    hint: `a bank's data.${key}, ${alone.hint}`,
  };
}

const SLOT_RULES: Record<InputKind | 'card', SlotRule> = {
  text: ANYWHERE,
  cardholderName: ANYWHERE,
  cardNumber: {
    allows: (slot) =>
      isGeneric(slot) || isCardSlot(slot, 'number') || isWholeData(slot, 'card_number'),
    hint: `a card's data.number, a card_number's data, or in ${GENERIC}`,
  },
  expiry: {
    allows(slot, { part }) {
      const wanted = partNamedBy(slot.keys[0]);
      return (
        isGeneric(slot) ||
        (isCardSlot(slot, `expiration_${part ?? wanted ?? ''}`) && wanted !== undefined)
      );
    },
    hint: `a card's data.expiration_month and data.expiration_year, or in ${GENERIC}`,
  },
  // Only there is a security code kept apart, and erased in time.
  cvv: { allows: (slot) => isCardSlot(slot, 'cvc'), hint: "a card's data.cvc" },
  iban: wholeDataOf('iban'),
  routingNumber: bankPart('routing_number'),
  accountNumber: bankPart('account_number'),
  ssn: wholeDataOf('social_security_number'),
  date: ONLY_GENERIC,
  pin: ONLY_GENERIC,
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
  return allows(slot, reference)
    ? undefined
    : `a${/^[aeiou]/.test(kind) ? 'n' : ''} ${kind} element can only go in ${hint}.`;
}
