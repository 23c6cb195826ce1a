import type { CloisterElement } from '../../types/elements.js';

/** What a token, and the form's submission, need of a field. */
export interface Member extends HTMLElement {
  readonly element: CloisterElement | null;
  /** Its place in the data. Null for a field that only repeats another. */
  readonly place: string | null | undefined;
  /** Whether the token goes without it, as it is disabled, or read-only with nothing in it. */
  readonly isLeftOut: boolean;
  readonly willValidate: boolean;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  /** Where the browser puts the focus and its message. It gives up if that cannot be focused. */
  readonly anchor: HTMLElement;
  /** Whether it has no frame, and the user is to be told so. */
  readonly isBroken: boolean;
  /** Takes the token's instance and state at once. */
  sync(): void;
  draw(): void;
  /** Shows the error, if there is one, and says whether the field can be tokenized. */
  validate(): Promise<boolean>;
}

export const inPageOrder = <Tag extends Node>(tags: Iterable<Tag>): Tag[] =>
  [...tags].sort((one, other) =>
    one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
