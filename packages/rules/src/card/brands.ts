import library from 'credit-card-type/dist/lib/card-types.js';

/** A card brand: how its numbers start, and how they are laid out. */
export interface CreditCardType {
  /** The identifier, such as `american-express`. */
  readonly type: string;
  /** The name to show, such as `American Express`. */
  readonly niceType: string;
  /** Leading digits, or inclusive ranges of them. At most 8 digits each. */
  readonly patterns: readonly (number | readonly number[])[];
  /** How many digits come before each space. */
  readonly gaps: readonly number[];
  /** The lengths that a number may have, from 12 to 19. */
  readonly lengths: readonly number[];
  /** The security code's name and length. */
  readonly code: { readonly name: string; readonly size: number };
}

function builtIn(type: string): CreditCardType {
  const brand = library[type];
  if (!brand) throw new Error(`credit-card-type has no brand "${type}".`);
  return brand;
}

/** Visa. */
export const VISA = /* @__PURE__ */ builtIn('visa');
/** Mastercard. */
export const MASTERCARD = /* @__PURE__ */ builtIn('mastercard');
/** American Express. */
export const AMERICAN_EXPRESS = /* @__PURE__ */ builtIn('american-express');
/** Diners Club. */
export const DINERS_CLUB = /* @__PURE__ */ builtIn('diners-club');
/** Discover. */
export const DISCOVER = /* @__PURE__ */ builtIn('discover');
/** Troy. */
export const TROY = /* @__PURE__ */ builtIn('troy');
/** JCB. */
export const JCB = /* @__PURE__ */ builtIn('jcb');
/** UnionPay. */
export const UNIONPAY = /* @__PURE__ */ builtIn('unionpay');
/** Basis Theory's name for `UNIONPAY`. */
export const UNION_PAY = UNIONPAY;
/** Naranja. */
export const NARANJA = /* @__PURE__ */ builtIn('naranja');
/** Verve. */
export const VERVE = /* @__PURE__ */ builtIn('verve');
/** Maestro. */
export const MAESTRO = /* @__PURE__ */ builtIn('maestro');
/** Elo. */
export const ELO = /* @__PURE__ */ builtIn('elo');
/** Mir. */
export const MIR = /* @__PURE__ */ builtIn('mir');
/** Hiper. */
export const HIPER = /* @__PURE__ */ builtIn('hiper');
/** Hipercard. */
export const HIPERCARD = /* @__PURE__ */ builtIn('hipercard');

/** RuPay. Its ranges are narrow, as the wider ones (60, 65, 81) are shared with other brands. */
export const RUPAY: CreditCardType = {
  type: 'rupay',
  niceType: 'RuPay',
  patterns: [
    [508500, 508999],
    [606985, 607984],
    [608001, 608500],
    [652150, 653149],
    [817200, 820199],
  ],
  gaps: [4, 8, 12],
  lengths: [16],
  code: { name: 'CVV', size: 3 },
};

/** Every built-in brand. Of two that match a number equally well, the earlier one wins. */
export const DEFAULT_CARD_TYPES: readonly CreditCardType[] = [
  VISA,
  MASTERCARD,
  AMERICAN_EXPRESS,
  DINERS_CLUB,
  DISCOVER,
  TROY,
  JCB,
  UNIONPAY,
  NARANJA,
  VERVE,
  RUPAY,
  MAESTRO,
  ELO,
  MIR,
  HIPER,
  HIPERCARD,
];
