import { DEFAULT_METRICS, type FieldSetup } from '@cloister/protocol';

export const isWholeCard = (type: FieldSetup['type']): boolean =>
  type === 'card' || type === 'cardDisplay';

const asLength = (value: string | number): string =>
  typeof value === 'number' || value === '0' ? `${value}px` : value;

/**
 * Sizes a field's iframe from its options alone. So it has its height before it loads, and no
 * value can change that height. A container with a height of its own is filled instead.
 */
export function sizeFrame(
  { style }: HTMLIFrameElement,
  { type, options, surroundings }: FieldSetup,
): void {
  const base = options.style?.base;
  const themes = [...surroundings.themes].reverse();
  const typography = themes.map((theme) => theme.typography);
  const fontSize = base?.fontSize ?? typography.find((it) => it?.fontSize?.base)?.fontSize?.base;
  const lineHeight =
    base?.lineHeight ?? typography.find((it) => it?.lineHeight?.normal)?.lineHeight?.normal;
  const padding = base?.padding ?? themes.find((theme) => theme.spacing?.sm)?.spacing?.sm;

  // A frame is opaque unless its colour scheme is that of its document.
  style.cssText =
    'display:block;width:100%;min-height:100%;max-height:100%;margin:0;border:0;color-scheme:light';
  style.fontSize = asLength(fontSize ?? DEFAULT_METRICS.fontSize);
  style.lineHeight = String(lineHeight ?? DEFAULT_METRICS.lineHeight);
  // The browser takes the shorthand apart.
  style.padding = asLength(padding ?? DEFAULT_METRICS.paddingBlock);
  const row = `(1lh + ${style.paddingTop} + ${style.paddingBottom})`;
  style.padding = '0';

  const { layout = 'auto', stackAt = DEFAULT_METRICS.stackAt } = options;
  const heights = {
    row: `calc${row}`,
    column: `calc(3 * ${row})`,
    auto: `clamp(${row}, (${stackAt}px - 100cqw) * 9999, 3 * ${row})`,
  };
  const used = isWholeCard(type) ? layout : 'row';
  // The first stays in force where the browser does not understand the second.
  style.height = used === 'column' ? '132px' : '44px';
  style.height = heights[used];
}
