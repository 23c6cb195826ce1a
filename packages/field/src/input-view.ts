import { editKindOf, inputAttributes, type EditKind, type InputModel } from '@cloister/rules';
import { create, setAttributes, setText } from './dom.js';
import type { Field, Widget } from './features.js';

let inputCount = 0;

/** One `<input>`, kept in step with its model. */
export class InputView {
  readonly input = create('input');
  readonly element = create('div', { class: 'input' });
  readonly #error: HTMLElement;
  readonly #widgets: Widget[] = [];
  #isComposing = false;
  /** Hides the text for now, whatever the options say. */
  isConcealed = false;
  /** Called after each edit that changed the text. */
  onEdit: ((kind: EditKind) => void) | undefined;

  constructor(
    private readonly field: Field,
    readonly model: InputModel,
    private readonly onChange: () => void,
  ) {
    this.#error = create('span', {
      id: `cloister-error-${++inputCount}`,
      class: 'spoken',
      'aria-live': 'polite',
    });
    this.element.append(this.input, this.#error);
    this.input.value = model.text;
    this.#listen();
  }

  add(widget: Widget): void {
    this.#widgets.push(widget);
    this.element.append(widget.element);
  }

  /** Takes in whatever the input holds. Password managers may write to it with no event at all. */
  read(kind: EditKind = 'replace'): void {
    const { input, model } = this;
    if (this.#isComposing || input.value === model.text) return;

    const previous = model.text;
    const { text, caret } = this.field.edit(
      model,
      { text: input.value, caret: input.selectionEnd ?? input.value.length },
      kind,
    );
    // Writing a value empties the browser's undo history, so plain text is left alone.
    if (input.value !== text) {
      input.value = text;
      // Safari moves the focus along with the selection.
      if (document.activeElement === input) input.setSelectionRange(caret, caret);
    }
    if (text === previous) return;
    this.onChange();
    this.onEdit?.(kind);
  }

  /** Like `read`, but takes an unfinished composition as it stands. */
  settle(): void {
    this.#isComposing = false;
    this.read();
  }

  /** Shows the model's text in place of whatever the input holds. */
  overwrite(): void {
    this.#isComposing = false;
    this.input.value = this.model.text;
  }

  render(): void {
    const { isEmpty, isComplete, error } = this.field.stateOf(this.model);
    setAttributes(this.input, {
      ...inputAttributes(this.field, this.model),
      ...(this.isConcealed && { type: 'password' }),
      'aria-describedby': this.#error.id,
    });
    const states = { empty: isEmpty, complete: isComplete, invalid: error !== null };
    for (const [name, isOn] of Object.entries(states)) this.element.classList.toggle(name, isOn);
    setText(this.#error, error?.message ?? '');
    for (const widget of this.#widgets) widget.render();
  }

  #listen(): void {
    const { input } = this;
    let hadSelection = false;
    input.addEventListener('beforeinput', () => {
      hadSelection = input.selectionStart !== input.selectionEnd;
    });
    input.addEventListener('input', (event) => {
      const kind = editKindOf(event);
      // Deleting a selection removes what is selected, and nothing beside it.
      this.read(hadSelection && kind !== 'type' ? 'replace' : kind);
    });
    input.addEventListener('change', () => this.read());
    // Rewriting the text in the middle of a composition makes keyboards repeat or lose characters.
    input.addEventListener('compositionstart', () => {
      this.#isComposing = true;
    });
    input.addEventListener('compositionend', () => this.settle());
  }
}
