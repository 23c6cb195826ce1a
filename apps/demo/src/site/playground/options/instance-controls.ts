import type { CloisterOptions } from '@cloister/elements';
import { choice, literal, type ControlSpec } from './control-spec.js';

export const INSTANCE_CONTROLS = {
  themeMode: choice('light', 'dark', 'auto'),
  language: choice('en', 'en-GB', 'es', 'fr', 'de', 'pt', 'ja', 'ar'),
  direction: choice('ltr', 'rtl'),
  theme: literal(`{
  colors: { primary: '#9b4de0' },
  borders: { radius: { base: '22px' } },
  spacing: { md: '18px' },
}`),
  darkTheme: literal("{ colors: { primary: '#d9b3ff' } }", 'Laid over the theme in dark mode.'),
} satisfies Partial<Record<keyof CloisterOptions, ControlSpec>>;
