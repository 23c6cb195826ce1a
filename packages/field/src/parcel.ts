import type { ElementKind, FrameOptions, Result } from '@cloister/protocol';
import type { BinInfo, FieldValues } from '@cloister/rules';

/** What a field hands to the coordinator. */
export interface Parcel {
  values: FieldValues;
  /** Changes with every edit, so requests can be compared without comparing values. */
  revision: string;
  /** The text is for showing or copying, and no request may carry it. */
  isSealed?: boolean;
}

/** A value that a text element shows, and does not let a request carry. */
export const sealed = (text: string): FrameOptions['value'] =>
  ({ sealed: text }) as FrameOptions['value'];

/** The text in what `sealed` has made. */
export const unsealed = (value: unknown): string | undefined =>
  (Object(value) as { sealed?: string }).sealed;

/** Where an account number and the field that confirms it meet. Either may come first. */
export interface Meeting {
  /** `origin` is new for each text that the page puts in the field, and empty if it has put none. */
  original?: { text: string; origin: string };
  onChange?: () => void;
}

/** What a coordinator offers to fields, and never to the page. */
export interface Desk {
  receive: (ticket: string, index: number, parcel: Parcel) => void;
  meet: (pairId: string) => Meeting;
  /** What the vault knows of six digits, or null if nothing. It rejects if the vault cannot say. */
  lookUpBin: (bin: string, timeoutMs: number) => Promise<BinInfo | null>;
  /** The value behind a reference, if an element of this type and with these options may have it. */
  reveal: (
    reference: unknown,
    type: ElementKind,
    options: FrameOptions,
  ) => Result<FrameOptions['value']>;
}
