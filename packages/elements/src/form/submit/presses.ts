import { defaultButtonOf, type SubmitButton } from './buttons.js';

/** The user's try to submit a form, which the browser follows with validation and `submit`. */
export interface Press {
  button?: SubmitButton;
  click?: MouseEvent;
  hasSubmitted?: boolean;
  /** Each invalid field has an event of its own, and only the first is followed up. */
  isExamined?: boolean;
}

const presses = new WeakMap<HTMLFormElement, Press>();

/** The press that is being handled in this very task, if there is one. */
export const pressOn = (form: HTMLFormElement): Press | undefined => presses.get(form);

export function notePress(form: HTMLFormElement, press: Press): void {
  presses.set(form, press);
  setTimeout(() => presses.get(form) === press && presses.delete(form));
}

/** Does what Enter does in a plain input. */
export function pressEnterIn(form: HTMLFormElement): void {
  const button = defaultButtonOf(form);
  if (button) {
    button.click();
    return;
  }
  notePress(form, {});
  form.requestSubmit();
}
