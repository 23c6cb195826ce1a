import { inherited, lineageOf } from './container.js';

export function formOf(container: HTMLElement): HTMLFormElement | undefined {
  return lineageOf(container).find((node) => node instanceof HTMLFormElement);
}

/** A form's own `getRootNode` may be one of its controls. */
const rootOf = (node: Node) => document.getRootNode.call(node) as ParentNode;

/** The button that Enter presses. `form.elements` would leave out an image button. */
export function defaultButtonOf(form: HTMLFormElement): HTMLElement | undefined {
  return [...rootOf(form).querySelectorAll<HTMLButtonElement>('button, input')].find(
    (control) => control.form === form && /submit|image/.test(control.type),
  );
}

/** Does what Enter does in a plain input: presses the form's default button, if it has one. */
export function submitFormOf(container: HTMLElement): void {
  const form = formOf(container);
  if (!form) return;
  const button = defaultButtonOf(form);
  if (button) button.click();
  else inherited(form, 'requestSubmit').call(form);
}

/** As for a plain input, a fieldset's first legend is exempt. */
export function isInDisabledFieldset(container: HTMLElement): boolean {
  const lineage = lineageOf(container);
  return lineage.some(
    (node, level) =>
      node instanceof HTMLFieldSetElement &&
      node.disabled &&
      node.querySelector(':scope > legend') !== lineage[level - 1],
  );
}

function isLabelClick({ target }: Event, container: HTMLElement): boolean {
  // A link or a control inside a label keeps its click.
  const label =
    target instanceof Element ? target.closest('label, a[href], button, input, select') : null;
  if (!(label instanceof HTMLLabelElement)) return false;
  return label.htmlFor ? label.htmlFor === container.id : label.contains(container);
}

/** Makes labels and form resets work as they do for a plain input. Returns the clean-up. */
export function actAsControl(
  container: HTMLElement,
  field: { focus: () => void; clear: () => void },
): () => void {
  const root = rootOf(container);
  // A reset bubbles this far, by when any listener that cancels it has run.
  const formRoot = rootOf(formOf(container) ?? container);
  const onClick = (event: Event): void => {
    if (event.target === container || isLabelClick(event, container)) field.focus();
  };
  const onReset = (event: Event): void => {
    if (event.target === formOf(container) && !event.defaultPrevented) field.clear();
  };
  root.addEventListener('click', onClick, true);
  formRoot.addEventListener('reset', onReset);
  return () => {
    root.removeEventListener('click', onClick, true);
    formRoot.removeEventListener('reset', onReset);
  };
}
