export type SubmitButton = HTMLButtonElement | HTMLInputElement;

export function isSubmitButton(node: unknown): node is SubmitButton {
  const isControl = node instanceof HTMLButtonElement || node instanceof HTMLInputElement;
  return isControl && (node.type === 'submit' || node.type === 'image');
}

/** `form.elements` would leave out an image button. */
export function defaultButtonOf(form: HTMLFormElement): SubmitButton | undefined {
  const controls = (form.getRootNode() as ParentNode).querySelectorAll('button, input');
  return [...controls].filter(isSubmitButton).find((button) => button.form === form);
}

/** Submits by `button`, even if the page has since disabled or replaced it. */
export function submitBy(form: HTMLFormElement, button: SubmitButton | undefined): void {
  if (!button || (button.form === form && !button.matches(':disabled'))) {
    form.requestSubmit(button);
    return;
  }
  const standIn = button.cloneNode() as SubmitButton;
  for (const name of ['id', 'form', 'disabled']) standIn.removeAttribute(name);
  standIn.style.display = 'none';
  form.append(standIn);
  form.requestSubmit(standIn);
  // A handler may read the form's data after an `await`.
  setTimeout(() => standIn.remove());
}
