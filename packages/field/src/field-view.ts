import { fieldLabelOf } from '@cloister/rules';
import { create, setAttributes } from './dom.js';
import type { FieldEnvironment } from './features.js';
import type { Field } from './field.js';
import type { FieldEditor } from './field-editor.js';
import type { InputView } from './input-view.js';

/** The box around a field's inputs, and what stands beside them. */
export class FieldView {
  readonly inputs: readonly InputView[];
  readonly element = create('div', { class: 'field' });
  readonly #field: Field;

  constructor(
    { field, inputs }: FieldEditor,
    { createBrandIcon, createCodeHint, addButtons, notify }: FieldEnvironment,
  ) {
    this.#field = field;
    this.inputs = inputs;
    for (const view of inputs) {
      if (view.model.kind === 'cardNumber' && createBrandIcon) view.add(createBrandIcon(field));
      if (view.model.kind === 'cvv' && createCodeHint) view.add(createCodeHint(field));
      addButtons?.(field, view, notify);
      this.element.append(view.element);
    }
    // A press on the icon or the padding is meant for the input.
    this.element.addEventListener('mousedown', (event) => {
      if (!(event.target instanceof Element) || event.target.closest('input, button')) return;
      event.preventDefault();
      event.target.closest('.input')?.querySelector('input')?.focus();
    });
  }

  /** Focuses the input of this kind, or else the first that needs attention. */
  focus(kind?: unknown): void {
    const view =
      this.inputs.find(({ model }) => (kind ? model.kind === kind : model.problem)) ??
      this.inputs[0];
    // A scroll to the caret would let the page measure the text. The SDK scrolls to the frame.
    view?.input.focus({ preventScroll: true });
  }

  blur(): void {
    this.element.querySelector<HTMLElement>(':focus')?.blur();
  }

  render(): void {
    const field = this.#field;
    const { element } = this;
    for (const input of this.inputs) input.render();
    element.classList.toggle(
      'invalid',
      field.inputs.some((input) => input.visibleProblem),
    );
    element.classList.toggle('disabled', field.options.disabled ?? false);
    const code = this.inputs[2];
    if (!code) return;
    code.element.hidden = field.options.securityCode === 'hidden';
    setAttributes(element, { role: 'group', 'aria-label': fieldLabelOf(field) });
  }
}
