import { answer, type Unchecked } from '@cloister/field';
import { FOCUS_MESSAGE, type FieldMethods } from '@cloister/protocol';

/**
 * Passes the focus on to the input whenever the frame itself gets it, as from a dialog or a focus
 * trap. Otherwise the keys would go to the body.
 *
 * Until the user has touched a cross-origin frame, WebKit ignores `focus()` in it outside a user's
 * gesture. So the field tries again at each gesture that reaches it: the click that a window
 * message carries over from the page, and any key.
 */
export function passFocusOn(methods: Unchecked<FieldMethods>): Unchecked<FieldMethods> {
  let isWanted = true;
  /** The input of a card that the page has asked for. */
  let wantedInput: unknown;

  function place(): void {
    const isUnplaced = document.hasFocus() && document.activeElement === document.body;
    if (isWanted && isUnplaced) void answer(() => methods.focus(wantedInput));
  }

  addEventListener('message', ({ source, data }) => {
    if (source === parent && data === FOCUS_MESSAGE) place();
  });
  addEventListener('keydown', ({ key }) => key === 'Tab' || place());
  // A click or a Tab tells the window first, and then places the focus itself.
  addEventListener('focus', () => setTimeout(place));
  addEventListener('blur', () => {
    isWanted = true;
    wantedInput = undefined;
  });

  return {
    ...methods,
    start(setup) {
      const description = methods.start(setup);
      setTimeout(place);
      return description;
    },
    focus(input, isHandedOver, hadFocus) {
      // In Chromium this call can overtake the focus, which comes by way of the page, and even the
      // loss of it after `blur`. An input that took it early would lose it for a moment, and any keys.
      if (!isHandedOver || (document.hasFocus() && (isWanted || hadFocus))) methods.focus(input);
      isWanted = true;
      wantedInput = input;
    },
    blur() {
      isWanted = !document.hasFocus();
      methods.blur();
    },
  };
}
