import { submitBy } from './buttons.js';
import { pressOn } from './presses.js';
import { tokensOf } from './tokenizers.js';

/** Shows the errors of a form's fields, and says whether there were none. */
async function showErrors(form: HTMLFormElement): Promise<boolean> {
  const fields = tokensOf(form).flatMap((token) => (token.isLeftOut ? [] : token.fields));
  // The browser can only focus the frame. This picks the input, in a `card` the first wrong one.
  fields.find((field) => field.shadowRoot?.activeElement)?.focus();
  return (await Promise.all(fields.map((field) => field.validate()))).every(Boolean);
}

/** Follows up the browser's finding that a field of `form` is invalid. */
export async function followRefusal(form: HTMLFormElement): Promise<void> {
  const press = pressOn(form);
  if (!press) {
    // `checkValidity()` must show nothing. Only a report moves the focus, once this event is over.
    const root = form.getRootNode() as Document | ShadowRoot;
    const before = root.activeElement;
    await Promise.resolve();
    if (root.activeElement !== before) await showErrors(form);
    return;
  }

  if (press.isExamined) return;
  press.isExamined = true;
  await new Promise((resolve) => setTimeout(resolve));
  // The browser judged by the last report of each frame, which may have been behind its input.
  const wasMistaken = (await showErrors(form)) && form.matches(':valid');
  if (wasMistaken && !press.hasSubmitted && !press.click?.defaultPrevented)
    submitBy(form, press.button);
}
