import { DEFAULT_METRICS, isPlainObject, type Surroundings, type Theme } from '@cloister/protocol';

const SHARED: Theme = {
  typography: {
    fontFamily: 'system-ui, sans-serif',
    fontSize: { base: DEFAULT_METRICS.fontSize },
    fontWeight: { normal: '400' },
    lineHeight: { normal: DEFAULT_METRICS.lineHeight },
  },
  spacing: { md: '12px' },
  borders: { radius: { base: '8px' }, width: { base: '1px' } },
  transitions: { fast: '120ms' },
};

/** Text reaches a contrast of 4.5:1 and borders 3:1, on white and on near-black. */
const COLORS: Record<Surroundings['scheme'], Theme['colors']> = {
  light: {
    primary: '#2457d6',
    error: '#c4281c',
    success: '#177245',
    text: { primary: '#171b22', secondary: '#5f6876', placeholder: '#687180', disabled: '#687180' },
    background: { default: 'transparent', disabled: '#8881', autofill: '#f5c51826' },
    border: { default: '#878f9c', hover: '#5f6876' },
  },
  dark: {
    primary: '#86a9ff',
    error: '#ff958a',
    success: '#62d394',
    text: { primary: '#f1f3f6', secondary: '#a6aebb', placeholder: '#9aa3b1', disabled: '#9aa3b1' },
    background: { default: 'transparent', disabled: '#8882', autofill: '#f5c51826' },
    border: { default: '#737c8a', hover: '#a6aebb' },
  },
};

function setTokens(style: CSSStyleDeclaration, name: string, tokens: unknown): void {
  if (isPlainObject(tokens)) {
    for (const [key, child] of Object.entries(tokens)) setTokens(style, `${name}-${key}`, child);
  } else if (typeof tokens === 'string' || typeof tokens === 'number') {
    style.setProperty(name, String(tokens));
  }
}

/** Sets each token as a custom property: `colors.text.primary` is `--colors-text-primary`. */
export function applyTheme({ scheme, themes, rem = 16 }: Surroundings): void {
  const { style } = document.documentElement;
  style.cssText = `font-size:${rem}px`;
  for (const theme of [SHARED, { colors: COLORS[scheme] }, ...themes]) setTokens(style, '-', theme);
}
