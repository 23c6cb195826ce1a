import type { FieldState, InputKind, Operation, PairedCard } from '@cloister/rules';
import type { Theme } from './appearance.js';
import type { ElementKind, FrameOptions } from './options/frame-options.js';

/** Goes up when an SDK needs something new of the frames. They keep serving every earlier version. */
export const PROTOCOL_VERSION = 1;

/** Repeats a field's `focus` call as a window message, with which WebKit passes on a user's gesture. */
export const FOCUS_MESSAGE = 'cloister:focus';

/** The documents that the vault serves at `/v1/frames/`. */
export type FrameName = 'field' | 'card' | 'text' | 'personal' | 'display' | 'coordinator';

/** What a field takes from the page around it. */
export interface Surroundings {
  scheme: 'light' | 'dark';
  /** Laid over the scheme's own tokens, in order. */
  themes: Theme[];
  direction: 'ltr' | 'rtl';
  /** The page's root font size in pixels, so that a `rem` is the same on both sides. */
  rem?: number;
  pairedCard?: PairedCard;
  /** Random, and the same for a card or account number and the fields that go with it. */
  cardId?: string;
  /** The container is inside a disabled `<fieldset>`. */
  isDisabled?: boolean;
}

export interface FieldSetup {
  version: number;
  type: ElementKind;
  options: FrameOptions;
  surroundings: Surroundings;
}

/** A press of Enter or Escape. No other key is reported. */
export interface KeyPress {
  key: 'Enter' | 'Escape';
  altKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
}

/** How a press of the copy button ended. */
export interface CopyOutcome {
  success: boolean;
  error?: string;
}

/** A change of a card's selected network. */
export interface NetworkChange {
  /** Null once the number no longer has a known network. */
  network: string | null;
  previousNetwork?: string;
  availableNetworks: string[];
  /** Who chose: the field, the page with `setNetwork()`, or the user in the picker. */
  selectionMode: 'auto' | 'manual' | 'user';
}

export type FieldEvent =
  | { name: 'change'; detail: FieldState }
  | { name: 'focus' | 'blur' | 'click'; detail?: undefined }
  | { name: 'keydown'; detail: KeyPress }
  | { name: 'copy'; detail: CopyOutcome }
  | { name: 'networkChanged'; detail: NetworkChange };

/** What a field says of itself once it is set up. */
export interface FieldDescription {
  state: FieldState;
  /** A title for the iframe, in the field's language. */
  title: string;
}

/** What the page can ask of a field. None of it answers with the value. */
export interface FieldMethods {
  /** Works once per frame, which is what keeps the fixed options fixed. */
  start: (setup: FieldSetup) => FieldDescription;
  update: (changes: FrameOptions) => FieldDescription;
  adapt: (surroundings: Surroundings) => void;
  /**
   * In a `card`, it can name the input. With `isHandedOver`, the page has the focus and has given it
   * to the frame: just now, unless that `hadFocus`.
   */
  focus: (input?: InputKind, isHandedOver?: boolean, hadFocus?: boolean) => void;
  blur: () => void;
  clear: (isFocusElsewhere?: boolean) => void;
  validate: () => FieldState;
  /** Shows a value that the coordinator holds, if this field may have it. */
  setValue: (reference: unknown) => void;
  setNetwork: (network: string) => void;
  /** Hands the value to the coordinator, as field number `index` of the request with this ticket. */
  share: (ticket: string, index: number) => void;
}

/** `offerCopy` turns an element's value into a reference that only a copy button accepts. */
export type CoordinatorOperation =
  | Exclude<Operation, 'proxy'>
  | `proxy${'Post' | 'Put' | 'Patch'}`
  | 'createSession'
  | 'retrieveToken'
  | 'retrieveTokenIntent'
  | 'offerCopy';

export interface VaultRequest {
  version: number;
  operation: CoordinatorOperation;
  /** The token that the operation is about, if it is about one. */
  tokenId?: string;
  /** Random. It names the request to its fields, and is the key that marks a reference in `json`. */
  ticket: string;
  json: string;
  /** The call follows the second click of a double click. */
  isDoubleClick: boolean;
  timeoutMs: number;
}

export interface CoordinatorMethods {
  send: (request: VaultRequest) => Promise<unknown>;
}
