import type { SubmitButton } from './buttons.js';
import type { Tokenizer } from './tokenizers.js';

/** The user's try to submit a form, which the browser follows with validation and `submit`. */
export interface Press {
  button?: SubmitButton;
  click?: MouseEvent;
  hasSubmitted?: boolean;
  /** Each invalid field has an event of its own, and only the first is followed up. */
  isExamined?: boolean;
}

/** Something that is about to send a form. */
export interface Submission {
  form: HTMLFormElement;
  /** A call of `form.submit()` has none. */
  event?: Event;
  button?: SubmitButton;
  /** Makes the same thing happen again. */
  repeat: () => void;
}

/** An event that the page's handlers were given. */
export interface Passed {
  event: Event;
  /** An `exempt` event needs no token, and a `refused` one lacks a token and must send nothing. */
  as: 'sent' | 'exempt' | 'refused';
}

/** All that is known of one form's way to the server. */
export interface Sending {
  /** The press that is being handled in this very task. */
  press?: Press;
  /** The tags that are making their tokens. */
  busy: Tokenizer[];
  /** What is repeated once they are done, unless it has been called off. */
  held?: { repeat: () => void; isWanted: () => boolean };
  isRepeating: boolean;
  repeatedAt: number;
  /** Since the form's tokens were last made, oldest first. */
  passed: Passed[];
}

const sendings = new WeakMap<HTMLFormElement, Sending>();

export function sendingOf(form: HTMLFormElement): Sending {
  const sending = sendings.get(form) ?? {
    busy: [],
    isRepeating: false,
    repeatedAt: -Infinity,
    passed: [],
  };
  sendings.set(form, sending);
  return sending;
}

export function notePress(form: HTMLFormElement, press: Press): void {
  const sending = sendingOf(form);
  sending.press = press;
  setTimeout(() => {
    if (sending.press === press) sending.press = undefined;
  });
}
