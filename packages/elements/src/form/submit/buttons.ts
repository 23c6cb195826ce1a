import { builtIn } from '../built-in.js';

export type SubmitButton = HTMLButtonElement | HTMLInputElement;

export function isSubmitButton(node: unknown): node is SubmitButton {
  const isControl = node instanceof HTMLButtonElement || node instanceof HTMLInputElement;
  return isControl && (node.type === 'submit' || node.type === 'image');
}

/** Whether a button is such as "Back" or "Cancel": it skips validation, or only closes a dialog. */
export function isExempt(form: HTMLFormElement, button: SubmitButton | undefined): boolean {
  const onlyCloses = button?.formMethod === 'dialog' && builtIn(form, 'method') !== 'dialog';
  return onlyCloses || (button?.formNoValidate ?? false);
}

/** Submits by `button`, even if the page has since disabled or replaced it. */
export function submitBy(form: HTMLFormElement, button: SubmitButton | undefined): void {
  const requestSubmit = builtIn(form, 'requestSubmit');
  if (!button || (button.form === form && !button.matches(':disabled'))) {
    requestSubmit(button);
    return;
  }
  const standIn = button.cloneNode() as SubmitButton;
  for (const name of ['id', 'form', 'disabled']) standIn.removeAttribute(name);
  standIn.style.display = 'none';
  builtIn(form, 'append')(standIn);
  requestSubmit(standIn);
  // A handler may read the form's data after an `await`.
  setTimeout(() => standIn.remove());
}
