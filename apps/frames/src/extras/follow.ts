import type { Field } from '@cloister/field';
import { fieldLabelOf } from '@cloister/rules';
import { shareAutofill } from './autofill.js';
import { loadFonts } from './fonts.js';
import { showNotes } from './notes.js';

/** Runs after each drawing of a field, for what the field can do without at first. */
export type Follow = (
  element: HTMLElement,
  field: Field,
  read: () => void,
  cardId?: string,
) => void;

export const follow: Follow = (element, field) => {
  const title = fieldLabelOf(field);
  if (document.title !== title) document.title = title;
  loadFonts(field.options.style?.fonts);
  showNotes(element, field);
};

let joinCard: ((cardId?: string) => void) | undefined;

/** For the inputs of a card, which also share what is autofilled. */
export const followCard: Follow = (element, field, read, cardId) => {
  follow(element, field, read);
  (joinCard ??= shareAutofill(element, field, read))(cardId);
};
