import type { FieldOptions, FieldType } from '@cloister/rules';
import type { ElementStyle } from '../appearance.js';

/** The types of element: those that take input, and those that show or copy a value. */
export type ElementKind = FieldType | 'cardDisplay' | 'copyButton';

/** How a `cardDisplay` shows one part of its card. */
export interface PartDisplay {
  /** `masked` by default. */
  display?: 'masked' | 'hidden' | 'visible';
}

/** Which side of a card number shows the brand's icon. */
export type IconPosition = 'left' | 'right' | 'none';

/** How a `card` arranges its inputs. `auto` is one row, or two when narrow. */
export type CardLayout = 'row' | 'column' | 'auto';

/** Light, dark, or whichever the user's system prefers. */
export type ThemeMode = 'light' | 'dark' | 'auto';

/** The options of all types of field together, as they travel to a frame. */
export interface FrameOptions extends FieldOptions {
  targetId?: string;
  title?: string;
  style?: ElementStyle;
  themeMode?: ThemeMode;
  iconPosition?: IconPosition;
  layout?: CardLayout;
  stackAt?: number;
  enableCopy?: boolean;
  tokenId?: string;
  sessionAuthorizationUrl?: string;
  number?: PartDisplay;
  expiration?: PartDisplay;
  cvc?: PartDisplay;
  text?: string;
  /** Basis Theory's gate for copying. Nothing reads it: a copy always takes the user's press. */
  allowClipboard?: boolean;
  /** Set by `setValueRef`: the button gets its value after each press. */
  isLinked?: boolean;
}
