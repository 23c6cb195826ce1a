import { answer, type Unchecked } from '@cloister/field';
import { FOCUS_MESSAGE, type FieldMethods } from '@cloister/protocol';

const SETTLING_MS = 1000;

const isFocusUnplaced = (): boolean =>
  document.hasFocus() && document.activeElement === document.body;

/**
 * Until the user has touched a cross-origin frame, WebKit ignores `focus()` in it outside a user's
 * gesture, and keys go to the body. So the field tries again at the first gesture that reaches it:
 * the click that a window message carries over from the page, or else the first key.
 */
export function withLateFocus(methods: Unchecked<FieldMethods>): Unchecked<FieldMethods> {
  let wasRefused = false;
  let askedAt = 0;

  function focus(): void {
    askedAt = Date.now();
    methods.focus();
    wasRefused = isFocusUnplaced();
  }

  addEventListener('message', ({ source, data }) => {
    if (source === parent && data === FOCUS_MESSAGE && isFocusUnplaced()) void answer(focus);
  });
  addEventListener('keydown', () => {
    if (wasRefused && isFocusUnplaced()) focus();
  });
  // In Chromium the page's call can overtake the news of the click that caused it. That news then
  // blurs the input, and the frame gets the focus back without it.
  addEventListener('focus', () => {
    if (Date.now() - askedAt < SETTLING_MS) setTimeout(() => isFocusUnplaced() && methods.focus());
  });

  return {
    ...methods,
    focus,
    blur() {
      wasRefused = false;
      askedAt = 0;
      methods.blur();
    },
  };
}
