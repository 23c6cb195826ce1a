import { withText } from '../../shared/dom.js';
import type { Change } from '../setup.js';
import type { ControlSpec } from './control-spec.js';
import { createInput, type OptionInput } from './create-input.js';

/** Long enough that a half-typed value is seldom judged. */
const TYPING_PAUSE_MS = 400;

/** The label, input and error line of one option. */
export interface Control extends Omit<Change, 'value'>, Pick<OptionInput, 'read'> {
  row: HTMLElement;
  showError: (message: string) => void;
}

function createExampleButton(
  name: string,
  example: string,
  input: OptionInput['element'],
): HTMLElement {
  const button = withText('button', 'Example');
  Object.assign(button, { type: 'button', className: 'example', ariaLabel: `Example of ${name}` });
  button.addEventListener('click', () => {
    input.value = example;
    input.dispatchEvent(new Event('change'));
  });
  return button;
}

export function createControl(
  { scope, name }: Omit<Change, 'value'>,
  spec: ControlSpec,
  onEdit: (control: Control) => void,
): Control {
  const id = `${scope}-${name}`;
  const { element, read } = createInput(spec);
  element.id = id;
  element.setAttribute('aria-describedby', `${id}-hint ${id}-error`);

  const hint = Object.assign(withText('p', spec.hint ?? ''), {
    id: `${id}-hint`,
    className: 'hint',
  });
  const error = Object.assign(withText('p', ''), {
    id: `${id}-error`,
    className: 'refusal',
    ariaLive: 'polite',
  });
  const row = Object.assign(document.createElement('div'), { className: 'option' });
  row.dataset.kind = spec.kind;
  row.append(Object.assign(withText('label', name), { htmlFor: id }));
  if ('example' in spec) row.append(createExampleButton(name, spec.example, element));
  row.append(element, hint, error);

  const control: Control = {
    scope,
    name,
    row,
    read,
    showError(message) {
      // Writing the same text again would have it announced again.
      if (error.textContent !== message) error.textContent = message;
      element.ariaInvalid = String(message !== '');
    },
  };

  let timer: ReturnType<typeof setTimeout> | undefined;
  element.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(onEdit, TYPING_PAUSE_MS, control);
  });
  element.addEventListener('change', () => {
    clearTimeout(timer);
    onEdit(control);
  });
  return control;
}
