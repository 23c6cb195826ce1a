import {
  editKindOf,
  inputAttributes,
  type CaretText,
  type EditKind,
  type InputModel,
} from '@cloister/rules';
import { create, setAttributes, setText } from './dom.js';
import type { Field, Widget } from './field.js';

let inputCount = 0;

/** An input's text, and what is selected in it. */
export interface Selected {
  text: string;
  start: number;
  end: number;
}

/** What the user has made of an input's text, before any formatting. */
export interface UserEdit extends CaretText {
  before: Selected;
  kind: EditKind;
  isComposed: boolean;
}

export interface InputListener {
  onEdit: (view: InputView, edit: UserEdit) => void;
  /** The model has followed a composition that is still under way. */
  onDraft: () => void;
}

/** One `<input>`, kept in step with its model. */
export class InputView {
  readonly input = create('input');
  readonly element = create('div', { class: 'input' });
  readonly #error: HTMLElement;
  readonly #widgets: Widget[] = [];
  /** Where the edit under way began. Autofill and password managers give no notice of theirs. */
  #before: Selected | undefined;
  /** During a composition, the input's text as it was last read. */
  #draft: string | undefined;
  /** Whether to hide the text for now, whatever the options say. */
  isConcealed: (() => boolean) | undefined;

  constructor(
    private readonly field: Field,
    readonly model: InputModel,
    private readonly listener: InputListener,
  ) {
    this.#error = create('span', {
      id: `cloister-error-${++inputCount}`,
      class: 'spoken',
      'aria-live': 'polite',
    });
    this.element.append(this.input, this.#error);
    this.show();
    this.#listen();
  }

  get selected(): Selected {
    const { value: text, selectionStart, selectionEnd } = this.input;
    return { text, start: selectionStart ?? 0, end: selectionEnd ?? 0 };
  }

  add(widget: Widget): void {
    this.#widgets.push(widget);
    this.element.append(widget.element);
  }

  /** Takes in whatever the input holds. Password managers may write to it with no event at all. */
  read(kind: EditKind = 'replace'): void {
    if (this.input.value === (this.#draft ?? this.model.text)) return;
    const edit = this.#editOf(kind);
    if (!edit.isComposed) {
      this.#commit(edit);
      return;
    }
    // Rewriting the text in the middle of a composition makes keyboards repeat or lose characters.
    this.#draft = edit.text;
    this.field.edit(this.model, edit, 'replace');
    this.listener.onDraft();
  }

  /** Like `read`, but takes an unfinished composition as it stands. */
  settle(): void {
    if (this.#draft === undefined) {
      this.read();
      return;
    }
    const edit = this.#editOf('replace');
    const { text, start, end } = edit.before;
    const isOneKey = edit.text.length - text.length + end - start === 1;
    this.#commit(isOneKey ? { ...edit, kind: 'type' } : edit);
  }

  /** Formats an edit by this input's own rules, and shows the result. */
  apply(edit: UserEdit): void {
    this.show(this.field.edit(this.model, edit, edit.kind).caret);
  }

  /** Shows the model's text in place of whatever the input holds. */
  show(start = this.model.text.length, end = start): void {
    const { input, model } = this;
    this.#before = this.#draft = undefined;
    if (input.value !== model.text) input.value = model.text;
    const { selected } = this;
    // Safari moves the focus along with the selection.
    if (document.activeElement === input && (selected.start !== start || selected.end !== end))
      input.setSelectionRange(start, end);
  }

  render(): void {
    const { isEmpty, isComplete, error } = this.field.stateOf(this.model);
    setAttributes(this.input, {
      ...inputAttributes(this.field, this.model),
      ...(this.isConcealed?.() && { type: 'password' }),
      'aria-describedby': this.#error.id,
    });
    const states = { empty: isEmpty, complete: isComplete, invalid: error !== null };
    for (const [name, isOn] of Object.entries(states)) this.element.classList.toggle(name, isOn);
    setText(this.#error, error?.message ?? '');
    for (const widget of this.#widgets) widget.render();
  }

  /** Also takes the model back to where the edit began, since a draft has moved it on. */
  #editOf(kind: EditKind): UserEdit {
    const { model, selected } = this;
    const before = this.#before ?? { text: model.text, start: 0, end: model.text.length };
    model.text = before.text;
    return {
      text: selected.text,
      caret: selected.end,
      before,
      // Deleting a selection removes what is selected, and nothing beside it.
      kind: before.start < before.end && kind !== 'type' ? 'replace' : kind,
      isComposed: this.#draft !== undefined,
    };
  }

  #commit(edit: UserEdit): void {
    this.#before = this.#draft = undefined;
    this.listener.onEdit(this, edit);
  }

  #listen(): void {
    const { input } = this;
    const begin = (): void => {
      if (this.#draft === undefined) this.#before = { ...this.selected, text: this.model.text };
    };
    input.addEventListener('beforeinput', begin);
    input.addEventListener('input', (event) => this.read(editKindOf(event)));
    input.addEventListener('change', () => this.read());
    input.addEventListener('compositionstart', () => {
      begin();
      this.#draft = input.value;
    });
    input.addEventListener('compositionend', () => this.settle());
  }
}
