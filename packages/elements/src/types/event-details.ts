import type { InputState } from '@cloister/rules';
import type {
  CardDisplayState,
  CardNumberState,
  CardState,
  ElementEventMap,
  EventDetail,
  IbanState,
} from './events.js';

// The `detail` of each event, under the names that Basis Theory gives them.

type DetailOf<Name extends keyof ElementEventMap> = ElementEventMap[Name]['detail'];

/** What every event's `detail` has. */
export type BaseEventDetail = EventDetail;
/** The `detail` of `ready`. */
export type ReadyEventDetail = DetailOf<'ready'>;
/** The `detail` of `focus`. */
export type FocusEventDetail = DetailOf<'focus'>;
/** The `detail` of `blur`. */
export type BlurEventDetail = DetailOf<'blur'>;
/** The `detail` of `keydown`. */
export type KeydownEventDetail = DetailOf<'keydown'>;
/** The `detail` of `copy`. */
export type CopyEventDetail = DetailOf<'copy'>;
/** The `detail` of `networkChanged`. */
export type NetworkChangedEventDetail = DetailOf<'networkChanged'>;
/** The `detail` of `error`. */
export type ErrorEventDetail = DetailOf<'error'>;
/** The `detail` of any input's `change`. */
export type ChangeEventDetail = EventDetail & InputState;
/** The `detail` of a `cardNumber`'s `change`. */
export type CardNumberChangeEventDetail = EventDetail & CardNumberState;
/** The `detail` of a `card`'s `change`. */
export type CardElementChangeEventDetail = EventDetail & CardState;
/** The `detail` of a `cardDisplay`'s `change`. */
export type CardDisplayChangeEventDetail = EventDetail & CardDisplayState;
/** The `detail` of an `iban`'s `change`. */
export type IbanChangeEventDetail = EventDetail & IbanState;
