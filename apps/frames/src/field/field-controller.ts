import type { FieldDescription, FieldEvent, FrameOptions, Surroundings } from '@cloister/protocol';
import { fieldLabelOf, withLabel, wordingOf, type FieldState } from '@cloister/rules';
import type { Parcel } from '../shared/handover.js';
import { randomId } from '../shared/random-id.js';
import type { Features, Field } from './features.js';
import { FieldView } from './field-view.js';

/** Runs one field: takes the user's input and the page's calls, and reports what changed. */
export class FieldController {
  readonly #view: FieldView;
  #revision = randomId();
  #reported = '';
  #hasFocus = false;

  constructor(
    readonly field: Field,
    surroundings: Surroundings,
    features: Features,
    private readonly notify: (event: FieldEvent) => void,
  ) {
    this.#view = new FieldView(field, features, () => this.#reportEdit(), notify);
    field.pairedCard = surroundings.pairedCard;
    this.#view.adapt(surroundings);
    this.#view.restyle();
    this.#view.render();
    this.#reported = JSON.stringify(field.state);
    this.#listen();
  }

  describe(): FieldDescription {
    const title = withLabel(wordingOf(this.field, 'frameTitle'), fieldLabelOf(this.field));
    document.title = title;
    return { state: this.field.state, title };
  }

  update(changes: FrameOptions): void {
    this.#read();
    const isReplaced = this.field.update(changes);
    this.#view.restyle();
    if (isReplaced) this.#overwrite();
    else this.#report();
    // Browsers fire no blur event for an input that is disabled while it has the focus.
    if (changes.disabled) this.#setFocus(false);
  }

  adapt(surroundings: Surroundings): void {
    this.field.pairedCard = surroundings.pairedCard;
    this.#view.adapt(surroundings);
    this.#report();
  }

  focus(): void {
    this.#view.focus();
  }

  blur(): void {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  }

  clear(): void {
    this.field.clear();
    this.#overwrite();
  }

  validate(): FieldState {
    for (const input of this.#view.inputs) input.settle();
    this.field.showProblems();
    this.#report();
    return this.field.state;
  }

  pack(): Parcel {
    this.validate();
    return { values: this.field.values, revision: this.#revision };
  }

  #read(): void {
    for (const input of this.#view.inputs) input.read();
  }

  #overwrite(): void {
    for (const input of this.#view.inputs) input.overwrite();
    this.#reportEdit();
  }

  /** An edit is always reported. Were it only so when something differs, a page could guess values. */
  #reportEdit(): void {
    this.#revision = randomId();
    this.#reported = '';
    this.#report();
  }

  #report(): void {
    const { state } = this.field;
    const summary = JSON.stringify(state);
    if (summary !== this.#reported) this.notify({ name: 'change', detail: state });
    this.#reported = summary;
    this.#view.render();
  }

  #setFocus(hasFocus: boolean): void {
    if (hasFocus !== this.#hasFocus) this.notify({ name: hasFocus ? 'focus' : 'blur' });
    this.#hasFocus = hasFocus;
  }

  #listen(): void {
    for (const view of this.#view.inputs) {
      view.element.addEventListener('focusin', () => {
        this.#read();
        this.#setFocus(true);
      });
      view.element.addEventListener('focusout', ({ relatedTarget }) => {
        if (relatedTarget instanceof Node && view.element.contains(relatedTarget)) return;
        view.settle();
        // Stepping back from an empty input of a card is no mistake.
        const isPassingThrough = relatedTarget !== null && view.model.text === '';
        if (!isPassingThrough && !this.field.options.disabled) view.model.showProblem();
        this.#report();
        if (relatedTarget === null) this.#setFocus(false);
      });
      view.input.addEventListener('keydown', (event) => this.#reportKey(event));
    }
    // Going back in history may restore the inputs with no event.
    addEventListener('pageshow', () => this.#read());
  }

  #reportKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    // Safari ends a composition before its last keydown, which only the key code gives away.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    const endsComposition = event.isComposing || event.keyCode === 229;
    if ((key !== 'Enter' && key !== 'Escape') || event.repeat || endsComposition) return;
    this.notify({ name: 'keydown', detail: { key, altKey, ctrlKey, metaKey, shiftKey } });
  }
}
