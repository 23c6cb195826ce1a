import { STYLE_PROPERTIES, STYLE_SELECTORS, STYLE_VARIANTS } from '../appearance.js';
import { isListOf, isPlainObject, isString, type Check } from './checks.js';

/** What could load a resource, read an attribute, end a declaration, or hide one of those. */
const UNSAFE_CSS = /url\(|src\(|image|attr\(|[\\;{}@]/i;

function isSafeCss(value: unknown): boolean {
  if (isPlainObject(value)) return Object.values(value).every(isSafeCss);
  return isString(value)
    ? !UNSAFE_CSS.test(value)
    : value === undefined || typeof value === 'number';
}

/** Whether `font` names a file in the vault's fonts folder. */
export const isFontFile = (font: string): boolean => /^\w[\w .-]*\.(woff2?|ttf|otf)$/.test(font);

function isFont(font: unknown): boolean {
  if (!isString(font)) return false;
  const query = /^https:\/\/fonts\.googleapis\.com\/css2?\?(\S+)$/.exec(
    font.replaceAll(' ', '+'),
  )?.[1];
  // `text` gives a font for chosen characters only, whose download would show that one was typed.
  return query ? !new URLSearchParams(query).has('text') : isFontFile(font);
}

export const THEME: Check = [
  (value: unknown): boolean => isPlainObject(value) && isSafeCss(value),
  'an object of plain CSS values, with no url()',
];

export const STYLE: Check = [
  (value: unknown): boolean => {
    if (!isPlainObject(value)) return false;
    const { fonts = [], ...variants } = value;
    return isSafeCss(variants) && isListOf(fonts, isFont);
  },
  `${THEME[1]}; its "fonts" must be Google Fonts URLs without "text=", or names of files in the vault's fonts folder`,
];

/** The paths in a style that the frames ignore. */
export function findUnknownStyles(style: unknown): string[] {
  const levels: readonly (readonly string[])[] = [
    [...STYLE_VARIANTS, 'fonts'],
    [...STYLE_PROPERTIES, ...STYLE_SELECTORS],
    STYLE_PROPERTIES,
  ];
  const search = (node: unknown, path: string, depth: number): string[] =>
    Object.entries(isPlainObject(node) ? node : {}).flatMap(([key, child]) =>
      levels[depth]?.includes(key) ? search(child, `${path}.${key}`, depth + 1) : `${path}.${key}`,
    );
  return search(style, 'style', 0);
}
