import type { ElementStyle } from '@cloister/protocol';
import type { Messages } from '@cloister/rules';
import type { ElementType, ElementTypeMap } from '../../types/elements.js';
import type { CloisterOptions } from '../../types/instance.js';
import type { TokenRequest } from '../../types/tokens.js';

/** The types of element that take input. */
export type FieldType = Exclude<ElementType, 'cardDisplay' | 'copyButton'>;

/** The options of a field of one type. Every tag has a `style` already, hence `fieldStyle`. */
export type OptionsOf<Type extends FieldType> = Omit<
  ElementTypeMap[Type]['options'],
  'style' | 'disabled' | 'aria-label'
> & {
  /** Its key in the token's data. Dots separate the keys of nested objects. */
  dataKey?: string;
  /** The `style` option: the look of the input inside the frame. */
  fieldStyle?: ElementStyle;
};

type AnyOptions = { [Type in FieldType]: OptionsOf<Type> }[FieldType];
type KeyOf<Union> = Union extends unknown ? keyof Union : never;
type ValueOf<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** The options of a field of any type. */
export type FieldOptions = { [Key in KeyOf<AnyOptions>]?: ValueOf<AnyOptions, Key> };

/** What the tags themselves say to the user. */
export interface FormMessages {
  /** The token could not be made. */
  'form.failed'?: string;
  /** A field could not be loaded. */
  'form.unavailable'?: string;
  /** The browser's message for a field that is not ready yet. */
  'form.loading'?: string;
  /** The browser's message for a field that does not show its own error yet. */
  'form.incomplete'?: string;
}

/** The options of a token, among them those of the instance that its fields share. */
export interface TokenOptions extends Omit<
  CloisterOptions,
  'sessionAuthorizationUrl' | 'allowClipboard'
> {
  publicKey?: string;
  /** Lets the form go without this token while all of its fields are empty. */
  optional?: boolean;
  /** Makes a token intent in place of a token. */
  intent?: boolean;
  /** Plain, non-sensitive notes. */
  metadata?: TokenRequest['metadata'];
  /** The rest of the token's request, such as `containers` and `expires_at`. */
  request?: Omit<TokenRequest, 'type' | 'data' | 'metadata'>;
  messages?: Messages & FormMessages;
}
