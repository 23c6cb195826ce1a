import { fieldLabelOf } from '@cloister/rules';
import { create, setAttributes } from './dom.js';
import type { Field, FieldEnvironment } from './features.js';
import { InputView } from './input-view.js';

/** The inputs of one field, and the box around them. */
export class FieldView {
  readonly inputs: readonly InputView[];
  readonly element = create('div', { class: 'field' });

  constructor(
    private readonly field: Field,
    { createBrandIcon, addButtons, linkCardInputs, notify }: FieldEnvironment,
    onEdit: () => void,
  ) {
    this.inputs = field.inputs.map((model) => {
      const view = new InputView(field, model, onEdit);
      if (model.kind === 'cardNumber' && createBrandIcon) view.add(createBrandIcon(field));
      addButtons?.(field, view, notify);
      return view;
    });
    linkCardInputs?.(field, this.inputs);

    this.element.append(...this.inputs.map(({ element }) => element));
    // A press on the icon or the padding is meant for the input.
    this.element.addEventListener('mousedown', (event) => {
      if (!(event.target instanceof Element) || event.target.closest('input, button')) return;
      event.preventDefault();
      event.target.closest('.input')?.querySelector('input')?.focus();
    });
  }

  /** Focuses the first input that needs attention. */
  focus(): void {
    const view = this.inputs.find(({ model }) => model.problem) ?? this.inputs[0];
    // A scroll to the caret would let the page measure the text. The SDK scrolls to the frame.
    view?.input.focus({ preventScroll: true });
  }

  blur(): void {
    const { activeElement } = document;
    if (activeElement instanceof HTMLElement && this.element.contains(activeElement))
      activeElement.blur();
  }

  render(): void {
    const { field, element } = this;
    for (const input of this.inputs) input.render();
    element.classList.toggle(
      'invalid',
      field.inputs.some((input) => input.visibleProblem),
    );
    element.classList.toggle('disabled', field.options.disabled ?? false);
    if (field.type === 'card')
      setAttributes(element, { role: 'group', 'aria-label': fieldLabelOf(field) });
  }
}
