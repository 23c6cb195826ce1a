import type { FieldOptions } from '@cloister/rules';
import type { ElementStyle } from '../appearance.js';

/** Which side of a card number shows the brand's icon. */
export type IconPosition = 'left' | 'right' | 'none';

/** How a `card` arranges its inputs. `auto` is a row, or a column when narrow. */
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
}
