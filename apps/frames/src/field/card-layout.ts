import type { Field } from '@cloister/field';
import { DEFAULT_METRICS } from '@cloister/protocol';

/** Puts a card's inputs in a row or a column, now and whenever the frame is resized. */
export function layOutCard(element: HTMLElement, field: Field): void {
  if (field.type !== 'card') return;
  const { layout = 'auto', stackAt = DEFAULT_METRICS.stackAt } = field.options;
  const isColumn =
    layout === 'column' || (layout === 'auto' && !matchMedia(`(min-width: ${stackAt}px)`).matches);
  element.classList.toggle('column', isColumn);
  element.classList.toggle('row', !isColumn);
  window.onresize = () => layOutCard(element, field);
}
