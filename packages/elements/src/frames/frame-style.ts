import { DEFAULT_METRICS, type FieldSetup, type Theme } from '@cloister/protocol';

type Shape = Pick<FieldSetup, 'type' | 'options'>;

const asLength = (value: string | number): string =>
  typeof value === 'number' || value === '0' ? `${value}px` : value;

export const isWholeCard = ({ type }: Shape): boolean => type === 'card' || type === 'cardDisplay';

/** The width below which a field takes a second row, if it ever does. */
export function stackWidthOf(shape: Shape): number {
  const { layout = 'auto', stackAt = DEFAULT_METRICS.stackAt } = shape.options;
  return isWholeCard(shape) && layout === 'auto' ? stackAt : 0;
}

/** The rows of a field. The frame sees the height that follows, and lays itself out to match. */
export function rowsOf(shape: Shape, width: number): number {
  const { layout, securityCode } = shape.options;
  if (layout === 'column') return securityCode === 'hidden' ? 2 : 3;
  return width < stackWidthOf(shape) ? 2 : 1;
}

/**
 * The style of a field's iframe, from its options alone. So it has its height before it loads, and
 * no value can change that height. A container with a height of its own is filled instead.
 */
export function frameStyle(
  { options }: Shape,
  themes: Theme[],
  rows: number,
  isLoading: boolean,
): Record<string, string> {
  const base = options.style?.base;
  const token = (read: (theme: Theme) => string | undefined): string | undefined =>
    themes.flatMap((theme) => read(theme) ?? []).at(-1);
  const fontSize = base?.fontSize ?? token((it) => it.typography?.fontSize?.base);
  const lineHeight = base?.lineHeight ?? token((it) => it.typography?.lineHeight?.normal);
  const padding = base?.padding ?? token((it) => it.spacing?.sm) ?? DEFAULT_METRICS.paddingBlock;
  const [top, , bottom = top] = asLength(padding)
    .trim()
    .split(/\s+(?![^(]*\))/)
    .map(asLength);

  return {
    display: 'block',
    width: '100%',
    height: `calc(${rows} * (1lh + ${top ?? ''} + ${bottom ?? ''}))`,
    minHeight: '100%',
    maxHeight: '100%',
    margin: '0',
    padding: '0',
    border: '0',
    // A frame is opaque unless its colour scheme is that of its document.
    colorScheme: 'light',
    fontSize: asLength(fontSize ?? DEFAULT_METRICS.fontSize),
    lineHeight: String(lineHeight ?? DEFAULT_METRICS.lineHeight),
    ...(isLoading && {
      background: '#8882',
      borderRadius: token((it) => it.borders?.radius?.base) ?? '8px',
    }),
  };
}
