import type { Field } from '@cloister/field';
import { BORDER_PROPERTIES, STYLE_SELECTORS, type ButtonStyle } from '@cloister/protocol';

/** What each property applies to. The box's border is drawn over the button, by its `::after`. */
const TARGETS = [
  [BORDER_PROPERTIES, (button: string) => `.field:has(${button})::after`],
  [['borderRadius'], (button: string) => `.field:has(${button})`],
  [['cursor'], (button: string) => button],
] as const;

/** Adds what only a copy button's `style` may have. As in `createPageSheet`, no text is read as CSS. */
export function addButtonRules(sheet: CSSStyleSheet, field: Field): void {
  const { base }: ButtonStyle = field.options.style ?? {};
  for (const selector of ['', ...STYLE_SELECTORS.filter((it) => !it.startsWith('::'))] as const) {
    const properties = selector ? base?.[selector] : base;
    if (!properties) continue;
    for (const [names, target] of TARGETS) {
      const rule =
        sheet.cssRules[sheet.insertRule(`${target(`.copy${selector}`)}{}`, sheet.cssRules.length)];
      if (!(rule instanceof CSSStyleRule)) continue;
      for (const name of names) {
        const value = properties[name];
        if (value !== undefined)
          rule.style[name] = typeof value === 'number' ? `${value}px` : value;
      }
    }
  }
}
