import { create, setAttributes, type Field, type Widget } from '@cloister/field';
import { PLAIN_CARD } from '@cloister/marks';
import type { Extras } from '../extras/all-extras.js';

export const drawIcon = (shapes = PLAIN_CARD): string =>
  `<svg viewBox="0 0 32 22" fill="currentColor" aria-hidden="true">${shapes}</svg>`;

/** A picture beside an input. `update` sets its attributes and returns its shapes. */
function createIcon(name: string, update: (element: HTMLElement) => string | undefined): Widget {
  const element = create('span', { class: name });
  let drawn = '';
  return {
    element,
    render() {
      const markup = drawIcon(update(element));
      if (markup !== drawn) element.innerHTML = drawn = markup;
    },
  };
}

export const createBrandIcon = (field: Field, extras: Extras): Widget =>
  createIcon('brand', (element) => {
    const { cardBrand, cardBrandId } = field.card ?? {};
    const id = cardBrandId ?? 'unknown';
    setAttributes(element, {
      'data-brand': id,
      'data-position': field.options.iconPosition ?? 'left',
      role: cardBrand ? 'img' : undefined,
      'aria-label': cardBrand ?? undefined,
    });
    return extras.drawMark?.(id);
  });

/** Shows where the security code is printed. */
export const createCodeHint = (field: Field, extras: Extras): Widget =>
  createIcon('hint', (element) => {
    const { iconPosition } = field.options;
    setAttributes(element, {
      // On a card the option places the brand, and can only hide this.
      'data-position': field.type === 'card' && iconPosition === 'left' ? undefined : iconPosition,
    });
    return extras.drawCodeHint?.(element, field);
  });
