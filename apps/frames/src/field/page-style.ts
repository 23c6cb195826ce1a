import {
  STYLE_PROPERTIES,
  STYLE_SELECTORS,
  STYLE_VARIANTS,
  type ElementStyle,
  type StyleProperties,
} from '@cloister/protocol';

function declare(
  style: CSSStyleDeclaration,
  properties: StyleProperties,
  isAutofill: boolean,
): void {
  for (const name of STYLE_PROPERTIES) {
    const given = properties[name];
    if (given === undefined) continue;
    const isUnitless = typeof given === 'string' || name === 'fontWeight' || name === 'lineHeight';
    const value = isUnitless ? String(given) : `${given}px`;

    if (name === 'fontSmooth') {
      style.setProperty('-webkit-font-smoothing', value);
      style.setProperty('-moz-osx-font-smoothing', value === 'antialiased' ? 'grayscale' : value);
    } else {
      style[name] = value;
    }
    // An autofilled input ignores both `color` and `background-color`.
    if (name === 'color') style.setProperty('--autofill-color', value);
    if (name === 'backgroundColor' && isAutofill) style.boxShadow = `inset 0 0 0 100vh ${value}`;
  }
}

/**
 * Turns the page's `style` into a sheet. Selectors and property names come from our own lists, and
 * each value is parsed as the value of its property, so none of the page's text is read as CSS.
 */
export function createPageSheet(style: ElementStyle = {}): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  for (const variant of STYLE_VARIANTS) {
    const input = variant === 'base' ? ':is(input,.copy)' : `.input.${variant} input`;
    for (const selector of ['', ...STYLE_SELECTORS] as const) {
      const properties = selector ? style[variant]?.[selector] : style[variant];
      if (!properties) continue;
      const rule = sheet.cssRules[sheet.insertRule(`${input}${selector}{}`, sheet.cssRules.length)];
      if (rule instanceof CSSStyleRule)
        declare(rule.style, properties, selector === ':-webkit-autofill');
    }
  }
  return sheet;
}
