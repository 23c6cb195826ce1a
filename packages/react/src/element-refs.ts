import type * as Elements from '@cloister/elements';

// What each component's ref holds, under the names that Basis Theory gives them.

/** What the ref of any component holds. */
export type BaseElementRef = Elements.CloisterElement;
/** One input of a `CardElement`. */
export type SubElementRef = Elements.CardPart;
/** The ref of `<CardNumberElement>`. */
export type CardNumberElementRef = Elements.CardNumberElement;
/** The ref of `<ExpiryElement>`. */
export type ExpiryElementRef = Elements.ExpiryElement;
/** The ref of `<CVVElement>`. */
export type CVVElementRef = Elements.CvvElement;
/** The ref of `<TextElement>`. */
export type TextElementRef = Elements.TextElement;
/** The ref of `<CardholderNameElement>`. */
export type CardholderNameElementRef = Elements.CardholderNameElement;
/** The ref of `<CardElement>`. */
export type CardElementRef = Elements.CardElement;
/** The ref of `<CardDisplayElement>`. */
export type CardDisplayElementRef = Elements.CardDisplayElement;
/** The ref of `<CopyButtonElement>`. */
export type CopyButtonElementRef = Elements.CopyButtonElement;
/** The ref of `<IbanElement>`. */
export type IbanElementRef = Elements.IbanElement;
/** The ref of `<RoutingNumberElement>`. */
export type RoutingNumberElementRef = Elements.RoutingNumberElement;
/** The ref of `<AccountNumberElement>`. */
export type AccountNumberElementRef = Elements.AccountNumberElement;
/** The ref of `<SsnElement>`. */
export type SsnElementRef = Elements.SsnElement;
/** The ref of `<DateElement>`. */
export type DateElementRef = Elements.DateElement;
/** The ref of `<PinElement>`. */
export type PinElementRef = Elements.PinElement;
