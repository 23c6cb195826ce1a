import type { SubmitButton } from './buttons.js';
import { pressOn } from './presses.js';
import { tokensOf, type Tokenizer } from './tokenizers.js';

/** A second click this soon after the form was sent belongs to the first. */
const DOUBLE_CLICK_MS = 1000;

const sentAt = new WeakMap<HTMLFormElement, number>();
const repeating = new WeakSet<HTMLFormElement>();

/** An event that is about to send a form. */
export interface Submission {
  event: Event;
  form: HTMLFormElement;
  button: SubmitButton | undefined;
  /** Makes the same event happen again. */
  repeat: () => void;
}

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** A `formnovalidate` button, such as "Back", goes without a token that is not filled in. */
function isDue(token: Tokenizer, button: SubmitButton | undefined): boolean {
  if (token.isLeftOut || token.isUpToDate) return false;
  const { fields } = token;
  return !button?.formNoValidate || (fields.length > 0 && fields.every((it) => it.element?.valid));
}

/** Checks every field first, so that a mistake in one token does not leave another unused. */
async function tokenizeAll(tokens: Tokenizer[]): Promise<boolean> {
  for (const token of tokens) token.setBusy(true);
  const fields = tokens.flatMap((token) => token.fields);
  const verdicts = await Promise.all(fields.map((field) => field.validate()));
  const wrong = fields[verdicts.indexOf(false)];
  const made = wrong ? [false] : await Promise.all(tokens.map((token) => token.tokenize()));
  for (const token of tokens) token.setBusy(false);
  wrong?.focus();
  return made.every(Boolean);
}

/** Keeps a submission from the page and the browser until its tokens are made, and then repeats it. */
export async function hold({ event, form, button, repeat }: Submission): Promise<void> {
  const tokens = tokensOf(form);
  const isSecondClick =
    (pressOn(form)?.click?.detail ?? 0) > 1 &&
    !repeating.has(form) &&
    performance.now() - (sentAt.get(form) ?? -Infinity) < DOUBLE_CLICK_MS;
  if (isSecondClick || tokens.some(({ isBusy }) => isBusy)) {
    stop(event);
    return;
  }

  const due = tokens.filter((token) => isDue(token, button));
  if (due.length === 0) {
    for (const token of tokens) token.noteSent(event);
    return;
  }
  stop(event);
  // The form has changed while its tokens were made, so the user must look at it again.
  if (repeating.has(form)) return;
  if (!(await tokenizeAll(due)) || !form.isConnected) return;
  sentAt.set(form, performance.now());
  repeating.add(form);
  try {
    repeat();
  } finally {
    repeating.delete(form);
  }
}
