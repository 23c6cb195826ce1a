import type { Field, Stage } from '@cloister/field';
import type { Extras } from '../extras/all-extras.js';
import { keepDigitsEven } from './even-digits.js';
import baseCss from './field.css?inline';
import { createPageSheet } from './page-style.js';
import { applyTheme } from './theme.js';

/** What a document needs to show its elements, beyond what all have. */
export interface Look {
  css: string;
  /** Returns the function that arranges the inputs. */
  layOut?: (element: HTMLElement, field: Field) => (() => void) | undefined;
  /** The characters that must be equally wide, if those are more than the digits. */
  alphabetOf?: (field: Field) => string | undefined;
  /** Adds to the sheet that the page's `style` has become. */
  extendSheet?: (sheet: CSSStyleSheet, field: Field) => void;
  extras: Extras;
  /** Completes `extras`, if the document came without them. */
  loadExtras?: (into: Extras, onLoad: () => void) => void;
}

/** Gives a field the whole of this frame's document. */
export function showInFrame(
  look: Look,
  element: HTMLElement,
  field: Field,
  read: () => void,
  redraw: () => void,
): Stage {
  const baseSheet = new CSSStyleSheet();
  baseSheet.replaceSync(baseCss + look.css);
  document.body.append(element);
  const checkDigits = keepDigitsEven(element, look.alphabetOf?.(field));
  // Going back in history may restore the inputs with no event.
  addEventListener('pageshow', read);

  const { extras } = look;
  let cardId: string | undefined;
  const layOut = look.layOut?.(element, field);
  look.loadExtras?.(extras, redraw);

  return {
    adapt(surroundings) {
      document.dir = surroundings.direction;
      applyTheme(surroundings);
      cardId = surroundings.cardId;
    },
    restyle() {
      const pageSheet = createPageSheet(field.options.style);
      look.extendSheet?.(pageSheet, field);
      document.adoptedStyleSheets = [baseSheet, pageSheet];
      checkDigits();
    },
    arrange() {
      layOut?.();
      extras.follow?.(element, field, read, cardId);
    },
  };
}
