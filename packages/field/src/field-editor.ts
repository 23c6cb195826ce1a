import { directionOf, EditHistory, type Snapshot } from './edit-history.js';
import type { Field } from './field.js';
import { InputView, type UserEdit } from './input-view.js';

/** Edits the inputs of a `card` as one. */
export interface Navigation {
  apply: (view: InputView, edit: UserEdit) => void;
  /** The texts have changed, and the page is about to hear of it. */
  review: () => void;
  /** The page has replaced the texts. */
  reset: () => void;
}

/** Takes the user's edits to a field's inputs, and can take them back. */
export class FieldEditor {
  readonly inputs: readonly InputView[];
  navigation: Navigation | undefined;
  #history = new EditHistory();
  #announced: string;

  constructor(
    readonly field: Field,
    private readonly onChange: () => void,
  ) {
    this.inputs = field.inputs.map((model) => {
      const view: InputView = new InputView(field, model, {
        onEdit: (...edited) => this.#edit(...edited),
        onDraft: () => this.announce(),
      });
      for (const name of ['keydown', 'beforeinput'])
        view.input.addEventListener(name, (event) => this.#travel(view, event));
      return view;
    });
    this.#announced = JSON.stringify(this.texts);
  }

  get texts(): string[] {
    return this.field.inputs.map(({ text }) => text);
  }

  /** Shows formatted texts as the user's own edit. The first `finished` of them show any error. */
  write(texts: readonly string[], finished = 0): void {
    for (const [index, view] of this.inputs.entries()) {
      this.field.put(view.model, texts[index] ?? '');
      if (index < finished && view.model.text) view.model.showProblem();
      view.show();
    }
    this.announce();
  }

  /** Reports the texts as one edit, if they have changed. */
  announce(): void {
    const texts = JSON.stringify(this.texts);
    if (texts === this.#announced) return;
    this.#announced = texts;
    this.navigation?.review();
    this.onChange();
  }

  /** Shows what the page has put in the model. No undo may bring back what was there before. */
  overwrite(): void {
    this.#history = new EditHistory();
    this.#announced = JSON.stringify(this.texts);
    this.navigation?.reset();
    for (const view of this.inputs) view.show();
    this.onChange();
  }

  #snapshot(view: InputView, { start, end } = view.selected): Snapshot {
    return { texts: this.texts, index: this.inputs.indexOf(view), start, end };
  }

  #edit(view: InputView, edit: UserEdit): void {
    // In the test kit a listener runs at once, and may clear the field and its history.
    const history = this.#history;
    const before = this.#snapshot(view, edit.before);
    if (this.navigation) this.navigation.apply(view, edit);
    else view.apply(edit);
    if (String(before.texts) !== String(this.texts))
      history.record(edit.kind, before, this.#snapshot(view));
    this.announce();
  }

  #travel(view: InputView, event: Event): void {
    const direction = directionOf(event);
    if (!direction) return;
    event.preventDefault();
    view.settle();
    const step = !view.input.readOnly && this.#history.go(direction, this.#snapshot(view));
    if (!step) return;
    this.write(step.texts);
    this.inputs[step.index]?.input.focus();
    this.inputs[step.index]?.show(step.start, step.end);
  }
}
