import type { Field, Stage } from '@cloister/field';
import { DEFAULT_METRICS } from '@cloister/protocol';
import { fieldLabelOf } from '@cloister/rules';
import baseCss from './field.css?inline';
import { loadFonts } from './fonts.js';
import { createPageSheet } from './page-style.js';
import { applyTheme } from './theme.js';

/** Gives a field the whole of this frame's document. `css` is what it needs beyond the base. */
export function showInFrame(
  css: string,
  element: HTMLElement,
  field: Field,
  read: () => void,
): Stage {
  function layOut(): void {
    if (field.type !== 'card') return;
    const { layout = 'auto', stackAt = DEFAULT_METRICS.stackAt } = field.options;
    const isColumn =
      layout === 'column' ||
      (layout === 'auto' && !matchMedia(`(min-width: ${stackAt}px)`).matches);
    element.classList.toggle('column', isColumn);
    element.classList.toggle('row', !isColumn);
  }

  const baseSheet = new CSSStyleSheet();
  baseSheet.replaceSync(baseCss + css);
  document.body.append(element);
  addEventListener('resize', layOut);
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
      layOut();
    },
  };
}
