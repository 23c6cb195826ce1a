import type { Field, Stage } from '@cloister/field';
import { fieldLabelOf } from '@cloister/rules';
import { keepDigitsEven } from './even-digits.js';
import baseCss from './field.css?inline';
import { loadFonts } from './fonts.js';
import { createPageSheet } from './page-style.js';
import { applyTheme } from './theme.js';

/** What a document needs to show its elements, beyond what all have. */
export interface Look {
  css: string;
  layOut?: (element: HTMLElement, field: Field) => void;
}

/** Gives a field the whole of this frame's document. */
export function showInFrame(
  { css, layOut }: Look,
  element: HTMLElement,
  field: Field,
  read: () => void,
): Stage {
  const baseSheet = new CSSStyleSheet();
  baseSheet.replaceSync(baseCss + css);
  document.body.append(element);
  const checkDigits = keepDigitsEven(element);
  // Going back in history may restore the inputs with no event.
  addEventListener('pageshow', read);

  return {
    adapt(surroundings) {
      document.dir = surroundings.direction;
      applyTheme(surroundings);
    },
    restyle() {
      const { style } = field.options;
      document.title = fieldLabelOf(field);
      document.adoptedStyleSheets = [baseSheet, createPageSheet(style)];
      loadFonts(style?.fonts);
      layOut?.(element, field);
      checkDigits();
    },
  };
}
