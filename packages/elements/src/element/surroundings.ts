import type { Surroundings, Theme, ThemeMode } from '@cloister/protocol';
import type { CloisterOptions } from '../types/instance.js';

const NO_BOX: Theme = {
  borders: { width: { base: '0px' } },
  shadows: { base: '0 0 #0000', focus: '0 0 #0000' },
};
const NO_PADDING: Theme = { spacing: { sm: '0px', md: '0px' } };

/** jsdom has no `matchMedia`. */
export function darkSchemeQuery(): MediaQueryList | undefined {
  return typeof matchMedia === 'function' ? matchMedia('(prefers-color-scheme: dark)') : undefined;
}

/** Reads a computed colour: `rgb()`, or a function such as `oklch()` that starts with lightness. */
function isLight(color: string): boolean {
  const [first = 0, second = 0, third = 0] = (color.match(/(?<=[ (])[\d.]+/g) ?? []).map(Number);
  if (color.startsWith('ok')) return first > 0.6;
  if (color.startsWith('l')) return first > 55;
  const brightness = 0.3 * first + 0.59 * second + 0.11 * third;
  return brightness > (color.startsWith('rgb') ? 150 : 0.6);
}

function themesFor(
  isDark: boolean,
  mode: ThemeMode | undefined,
  { theme = {}, darkTheme }: CloisterOptions,
): Theme[] {
  // A lone theme with no mode was written for this very page, be that light or dark.
  if (!isDark || !(mode ?? darkTheme)) return [theme];
  const { primary, error, success } = theme.colors ?? {};
  return [{ ...theme, colors: { primary, error, success } }, darkTheme ?? {}];
}

/** How a field must look to fit in its container. */
export function surroundingsOf(
  container: HTMLElement,
  mode: ThemeMode | undefined,
  options: CloisterOptions,
): Surroundings {
  const style = getComputedStyle(container);
  const isDark =
    mode === 'auto'
      ? (darkSchemeQuery()?.matches ?? false)
      : mode
        ? mode === 'dark'
        : isLight(style.color);
  const themes = themesFor(isDark, mode, options);

  // Where the page draws the box, the frame draws no second one inside it.
  if (parseFloat(style.borderBottomWidth) > 0) {
    themes.push(NO_BOX);
    if (parseFloat(style.paddingLeft) > 0) themes.push(NO_PADDING);
  }
  return {
    scheme: isDark ? 'dark' : 'light',
    themes,
    direction: options.direction ?? (style.direction === 'rtl' ? 'rtl' : 'ltr'),
    rem: parseFloat(getComputedStyle(document.documentElement).fontSize),
  };
}
