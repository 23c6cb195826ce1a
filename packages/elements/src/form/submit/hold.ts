import { builtIn } from '../built-in.js';
import { isExempt } from './buttons.js';
import { watchDialogs } from './dialogs.js';
import { findWrongField, refuse } from './refusal.js';
import { sendingOf, type Passed, type Sending, type Submission } from './sending.js';
import { tokensOf, type Tokenizer } from './tokenizers.js';

/** A second click this soon after the form was sent belongs to the first. */
const DOUBLE_CLICK_MS = 1000;

const isSecondClick = ({ press, isRepeating, repeatedAt }: Sending): boolean =>
  (press?.click?.detail ?? 0) > 1 &&
  !isRepeating &&
  performance.now() - repeatedAt < DOUBLE_CLICK_MS;

/** Under `novalidate` a page validates in its own handler, which must therefore run. */
const isForPageToRefuse = ({ form, event }: Submission, due: Tokenizer[]): boolean =>
  event instanceof SubmitEvent &&
  event.isTrusted &&
  builtIn(form, 'noValidate') &&
  due.some(({ fields }) => fields.some(({ element }) => !element?.valid));

function setBusy(sending: Sending, tokens: Tokenizer[]): void {
  const changed = [...sending.busy, ...tokens];
  sending.busy = tokens;
  for (const token of changed) token.syncFields();
}

/** Makes the tokens, and then repeats whichever submission is waiting for them. */
async function tokenizeAndRepeat(form: HTMLFormElement, tokens: Tokenizer[]): Promise<void> {
  const sending = sendingOf(form);
  setBusy(sending, tokens);
  // Every field is checked first, so that a mistake in one token does not leave another unused.
  const wrong = await findWrongField(tokens);
  if (!wrong && sending.held) await Promise.all(tokens.map((token) => token.tokenize()));
  const { held } = sending;
  sending.held = undefined;
  setBusy(sending, []);
  if (!held?.isWanted()) return;
  wrong?.focus();
  if (!tokens.every((token) => token.form === form && !token.isLeftOut && token.isUpToDate)) return;

  sending.passed = [];
  sending.repeatedAt = performance.now();
  sending.isRepeating = true;
  try {
    held.repeat();
  } finally {
    sending.isRepeating = false;
  }
}

/**
 * Keeps a submission from the page and the browser until its tokens are made, and then repeats it.
 * Returns false if there is nothing to wait for, and it may go on.
 */
export function hold(submission: Submission): boolean {
  const { form, event, button, repeat } = submission;
  const sending = sendingOf(form);
  const pass = (as: Passed['as']): void => {
    if (event) sending.passed.push({ event, as });
  };
  if (isExempt(form, button)) {
    sending.held = undefined;
    pass('exempt');
    return false;
  }

  const tokens = tokensOf(form);
  const due = tokens.filter((token) => !token.isLeftOut && !token.isUpToDate);
  const isBusy = sending.busy.length > 0;
  // If a repeat finds a token due, the form has changed, and the user must look at it again.
  const isDropped = isSecondClick(sending) || (sending.isRepeating && due.length > 0);
  if (!isBusy && !isDropped && due.length === 0) {
    for (const token of tokens) if (token.isLeftOut) token.forget();
    pass('sent');
    return false;
  }

  event?.preventDefault();
  if (!isBusy && !isDropped && isForPageToRefuse(submission, due)) {
    pass('refused');
    void refuse(submission, due);
    return true;
  }
  event?.stopImmediatePropagation();
  if (isDropped) return true;
  if (!sending.held?.isWanted()) sending.held = { repeat, isWanted: watchDialogs(form) };
  if (!isBusy) void tokenizeAndRepeat(form, due);
  return true;
}
