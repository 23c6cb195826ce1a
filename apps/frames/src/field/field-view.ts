import { DEFAULT_METRICS, type FieldEvent, type Surroundings } from '@cloister/protocol';
import { fieldLabelOf } from '@cloister/rules';
import { createCopyButton, createToggle } from './buttons.js';
import { create, setAttributes } from './dom.js';
import type { Features, Field } from './features.js';
import baseCss from './field.css?inline';
import { loadFonts } from './fonts.js';
import { InputView } from './input-view.js';
import { createPageSheet } from './page-style.js';
import { applyTheme } from './theme.js';

/** The frame's document: the inputs of one field, and the box around them. */
export class FieldView {
  readonly inputs: readonly InputView[];
  readonly #element = create('div', { class: 'field' });
  readonly #baseSheet = new CSSStyleSheet();

  constructor(
    private readonly field: Field,
    features: Features,
    onEdit: () => void,
    notify: (event: FieldEvent) => void,
  ) {
    this.inputs = field.inputs.map((model) => {
      const view = new InputView(field, model, onEdit);
      if (model.kind === 'cardNumber' && features.createBrandIcon)
        view.add(features.createBrandIcon(field));
      if (field.options.showToggle) view.add(createToggle(field, view));
      if (field.options.enableCopy)
        view.add(createCopyButton(field, view, (detail) => notify({ name: 'copy', detail })));
      return view;
    });
    features.linkCardInputs?.(field, this.inputs);

    this.#baseSheet.replaceSync(baseCss);
    this.#element.append(...this.inputs.map(({ element }) => element));
    document.body.append(this.#element);
    addEventListener('resize', () => this.#layOut());
    // A press on the icon or the padding is meant for the input.
    this.#element.addEventListener('mousedown', (event) => {
      if (!(event.target instanceof Element) || event.target.closest('input, button')) return;
      event.preventDefault();
      event.target.closest('.input')?.querySelector('input')?.focus();
    });
  }

  /** Focuses the first input that needs attention. */
  focus(): void {
    (this.inputs.find(({ model }) => model.problem) ?? this.inputs[0])?.input.focus();
  }

  adapt(surroundings: Surroundings): void {
    document.dir = surroundings.direction;
    applyTheme(surroundings);
  }

  restyle(): void {
    const { style } = this.field.options;
    document.adoptedStyleSheets = [this.#baseSheet, createPageSheet(style)];
    loadFonts(style?.fonts);
    this.#layOut();
  }

  render(): void {
    const { field } = this;
    for (const input of this.inputs) input.render();
    this.#element.classList.toggle(
      'invalid',
      field.inputs.some((input) => input.visibleProblem),
    );
    this.#element.classList.toggle('disabled', field.options.disabled ?? false);
    if (field.type === 'card')
      setAttributes(this.#element, { role: 'group', 'aria-label': fieldLabelOf(field) });
  }

  #layOut(): void {
    if (this.field.type !== 'card') return;
    const { layout = 'auto', stackAt = DEFAULT_METRICS.stackAt } = this.field.options;
    const isColumn =
      layout === 'column' ||
      (layout === 'auto' && !matchMedia(`(min-width: ${stackAt}px)`).matches);
    this.#element.classList.toggle('column', isColumn);
    this.#element.classList.toggle('row', !isColumn);
  }
}
