/** The CSS properties that a page may set. None of them can load anything. */
export const STYLE_PROPERTIES = [
  'backgroundColor',
  'color',
  'fontFamily',
  'fontSize',
  'fontSmooth',
  'fontStyle',
  'fontVariant',
  'fontWeight',
  'letterSpacing',
  'lineHeight',
  'padding',
  'textAlign',
  'textDecoration',
  'textShadow',
  'textTransform',
] as const;

/** What a `copyButton` takes besides: its `cursor`, and the shape of its box. */
export const BORDER_PROPERTIES = [
  'border',
  'borderTop',
  'borderRight',
  'borderBottom',
  'borderLeft',
  'borderColor',
  'borderStyle',
  'borderWidth',
] as const;

/** Later entries win over earlier ones, here and in `STYLE_VARIANTS`. */
export const STYLE_SELECTORS = [
  ':hover',
  ':focus',
  ':read-only',
  ':disabled',
  ':-webkit-autofill',
  '::placeholder',
  '::selection',
] as const;

export const STYLE_VARIANTS = ['base', 'empty', 'complete', 'invalid'] as const;

/** CSS values by camel-case property. */
export type StyleProperties = Partial<Record<(typeof STYLE_PROPERTIES)[number], string | number>>;

/** The style of an input in one state. */
export type StyleVariant = StyleProperties &
  Partial<Record<(typeof STYLE_SELECTORS)[number], StyleProperties>>;

/** The style of an element's inputs, by state. */
export interface ElementStyle extends Partial<
  Record<(typeof STYLE_VARIANTS)[number], StyleVariant>
> {
  /** Google Fonts stylesheet URLs, and names of files in the vault's fonts folder. */
  fonts?: readonly string[];
}

type ButtonProperties = StyleProperties &
  Partial<Record<(typeof BORDER_PROPERTIES)[number] | 'borderRadius' | 'cursor', string | number>>;

/** The style of a `copyButton`. */
export interface ButtonStyle extends ElementStyle {
  base?: ButtonProperties & Partial<Record<(typeof STYLE_SELECTORS)[number], ButtonProperties>>;
}

type Tokens<Name extends string> = Partial<Record<Name, string>>;

/**
 * Design tokens for every element of an instance. docs/reference/styling.md says where each one
 * shows.
 */
export interface Theme {
  colors?: Tokens<'primary' | 'error' | 'success'> & {
    text?: Tokens<'primary' | 'secondary' | 'placeholder' | 'disabled'>;
    background?: Tokens<'default' | 'hover' | 'focus' | 'disabled' | 'autofill'>;
    border?: Tokens<'default' | 'hover' | 'focus' | 'error'>;
  };
  typography?: {
    fontFamily?: string;
    fontSize?: Tokens<'sm' | 'base' | 'lg'>;
    fontWeight?: Tokens<'normal' | 'medium' | 'semibold'>;
    lineHeight?: Tokens<'tight' | 'normal' | 'relaxed'>;
  };
  spacing?: Tokens<'xs' | 'sm' | 'md' | 'lg' | 'xl'>;
  borders?: {
    radius?: Tokens<'none' | 'sm' | 'base' | 'md' | 'lg' | 'full'>;
    width?: Tokens<'thin' | 'base' | 'thick'>;
  };
  shadows?: Tokens<'none' | 'sm' | 'base' | 'md' | 'lg' | 'focus'>;
  transitions?: Tokens<'fast' | 'base' | 'slow'>;
}

/** The page sizes a frame before it loads, so both sides start from these. */
export const DEFAULT_METRICS = {
  fontSize: '16px',
  lineHeight: '1.5',
  paddingBlock: '10px',
  stackAt: 400,
};
