import type { InputKind } from '@cloister/rules';
import { addToggle } from '../buttons.js';
import type { Field } from '../field.js';
import type { InputView } from '../input-view.js';

/** The inputs whose text is hidden. `hasToggle` is the default of `showToggle`. */
const CONCEALED: Partial<Record<InputKind, { showsWhileTyping: boolean; hasToggle: boolean }>> = {
  ssn: { showsWhileTyping: true, hasToggle: true },
  pin: { showsWhileTyping: false, hasToggle: false },
};

/** Hides an input's text from whoever looks over the user's shoulder, if its kind asks for that. */
export function conceal(field: Field, view: InputView): void {
  const rule = CONCEALED[view.model.kind];
  if (!rule) return;
  const hasToggle = field.options.showToggle ?? rule.hasToggle;
  const isShown = hasToggle ? addToggle(field, view, ['toggle.show', 'toggle.hide']) : undefined;
  let hasFocus = false;
  // An empty input is no password input, or a password manager would offer to fill it.
  const isInSight = (): boolean => rule.showsWhileTyping && (hasFocus || view.model.text === '');
  view.isConcealed = () => !isShown?.() && !isInSight();

  const { input } = view;
  function follow(): void {
    const { start, end } = view.selected;
    hasFocus = document.activeElement === input && document.hasFocus();
    view.render();
    if (hasFocus) input.setSelectionRange(start, end);
  }
  // A click places the caret after the focus event, and not if the input's type has changed by then.
  input.addEventListener('focus', () => setTimeout(follow));
  input.addEventListener('blur', () => {
    hasFocus = false;
    view.render();
  });
}
