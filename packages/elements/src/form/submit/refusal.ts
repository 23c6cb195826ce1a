import { builtIn } from '../built-in.js';
import type { Member } from '../tags/member.js';
import { submitBy } from './buttons.js';
import { sendingOf, type Submission } from './sending.js';
import { tokensOf, type Tokenizer } from './tokenizers.js';

const focusAround = (form: HTMLFormElement): Element | null =>
  (builtIn(form, 'getRootNode')() as Document | ShadowRoot).activeElement;

/** Shows the errors of these tokens' fields, and returns the first field that has one. */
export async function findWrongField(tokens: Tokenizer[]): Promise<Member | undefined> {
  const fields = tokens.flatMap((token) => token.fields);
  const verdicts = await Promise.all(fields.map((field) => field.validate()));
  return fields[verdicts.indexOf(false)];
}

/** Shows the errors of a form's fields, and says whether there were none. */
async function showErrors(form: HTMLFormElement): Promise<boolean> {
  const tokens = tokensOf(form).filter((token) => !token.isLeftOut);
  // The browser can only focus the frame. This picks the input, in a `card` the first wrong one.
  const fields = tokens.flatMap((token) => token.fields);
  fields.find((field) => field.shadowRoot?.activeElement)?.focus();
  return !(await findWrongField(tokens));
}

/** Does the browser's part for a `novalidate` form whose fields seem to be invalid. */
export async function refuse({ form, repeat }: Submission, tokens: Tokenizer[]): Promise<void> {
  const before = focusAround(form);
  const wrong = await findWrongField(tokens);
  if (!wrong) repeat();
  // The page's handler may have focused a mistake of its own.
  else if (focusAround(form) === before) wrong.focus();
}

/** Follows up the browser's finding that a field of `form` is invalid. */
export async function followRefusal(form: HTMLFormElement): Promise<void> {
  const { press } = sendingOf(form);
  if (!press) {
    // `checkValidity()` must show nothing. Only a report moves the focus, once this event is over.
    const before = focusAround(form);
    await Promise.resolve();
    if (focusAround(form) !== before) await showErrors(form);
    return;
  }

  if (press.isExamined) return;
  press.isExamined = true;
  await new Promise((resolve) => setTimeout(resolve));
  // The browser judged by the last report of each frame, which may have been behind its input.
  const wasMistaken = (await showErrors(form)) && builtIn(form, 'matches')(':valid');
  if (wasMistaken && !press.hasSubmitted && !press.click?.defaultPrevented)
    submitBy(form, press.button);
}
