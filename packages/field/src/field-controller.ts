import {
  randomId,
  type FieldDescription,
  type FrameOptions,
  type Surroundings,
} from '@cloister/protocol';
import {
  fieldLabelOf,
  FieldModel,
  withLabel,
  wordingOf,
  type FieldState,
  type FieldType,
} from '@cloister/rules';
import type { Controller, FieldEnvironment, OpenController, Stage } from './features.js';
import type { Field } from './field.js';
import { FieldEditor } from './field-editor.js';
import { FieldView } from './field-view.js';
import type { Parcel } from './parcel.js';

/** Runs one field: takes the user's input and the page's calls, and reports what changed. */
export class FieldController implements Controller {
  readonly #editor: FieldEditor;
  readonly #view: FieldView;
  readonly #stage: Stage;
  readonly #notify: FieldEnvironment['notify'];
  #revision = randomId();
  #reported = '';
  #hasFocus = false;

  constructor(
    readonly field: Field,
    surroundings: Surroundings,
    environment: FieldEnvironment,
  ) {
    this.#notify = environment.notify;
    const editor = (this.#editor = new FieldEditor(field, () => this.#reportEdit()));
    const { CardNavigation } = environment;
    if (field.type === 'card' && CardNavigation) editor.navigation = new CardNavigation(editor);
    this.#view = new FieldView(editor, environment);
    this.#stage = environment.show(
      this.#view.element,
      field,
      () => this.#read(),
      () => this.report(),
    );
    field.pairedCard = surroundings.pairedCard;
    this.#stage.adapt(surroundings);
    this.#stage.restyle();
    this.#reported = JSON.stringify(field.state);
    this.report();
    this.#listen();
  }

  describe(): FieldDescription {
    const title = withLabel(wordingOf(this.field, 'frameTitle'), fieldLabelOf(this.field));
    return { state: this.field.state, title };
  }

  update(changes: FrameOptions): void {
    this.#read();
    const isReplaced = this.field.update(changes);
    this.#stage.restyle();
    if (isReplaced) this.#editor.overwrite();
    else this.report();
    // Browsers fire no blur event for an input that is disabled while it has the focus.
    if (changes.disabled) this.#setFocus(false);
  }

  adapt(surroundings: Surroundings): void {
    this.field.pairedCard = surroundings.pairedCard;
    this.#stage.adapt(surroundings);
    this.report();
  }

  focus(input?: unknown): void {
    this.#view.focus(input);
  }

  blur(): void {
    this.#view.blur();
  }

  fill(value?: FrameOptions['value']): void {
    this.field.fill(value);
    this.#editor.overwrite();
  }

  validate(): FieldState {
    for (const input of this.#view.inputs) input.settle();
    this.field.showProblems();
    this.report();
    return this.field.state;
  }

  pack(): Parcel {
    this.validate();
    return { values: this.field.values, revision: this.#revision };
  }

  /** Tells the page if the state has changed, and redraws the field. */
  report(): void {
    const { state } = this.field;
    const summary = JSON.stringify(state);
    if (summary !== this.#reported) this.#notify({ name: 'change', detail: state });
    this.#reported = summary;
    this.#view.render();
    this.#stage.arrange?.();
  }

  #read(): void {
    for (const input of this.#view.inputs) input.read();
  }

  /** An edit is always reported. Were it only so when something differs, a page could guess values. */
  #reportEdit(): void {
    this.#revision = randomId();
    this.#reported = '';
    this.report();
  }

  #setFocus(hasFocus: boolean): void {
    if (hasFocus !== this.#hasFocus) this.#notify({ name: hasFocus ? 'focus' : 'blur' });
    this.#hasFocus = hasFocus;
  }

  #listen(): void {
    for (const view of this.#view.inputs) {
      view.element.addEventListener('focusin', () => {
        this.#read();
        this.#setFocus(true);
      });
      view.element.addEventListener('focusout', ({ relatedTarget }) => {
        const next = relatedTarget instanceof Node ? relatedTarget : null;
        if (view.element.contains(next)) return;
        const staysInField = this.#view.element.contains(next);
        view.settle();
        // Stepping back from an empty input of a card is no mistake.
        const isPassingThrough = staysInField && view.model.text === '';
        if (!isPassingThrough && !this.field.options.disabled) view.model.showProblem();
        this.report();
        if (!staysInField) this.#setFocus(false);
      });
      view.input.addEventListener('keydown', (event) => this.#reportKey(event));
    }
  }

  #reportKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    // Safari ends a composition before its last keydown, which only the key code gives away.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    const endsComposition = event.isComposing || event.keyCode === 229;
    if ((key !== 'Enter' && key !== 'Escape') || event.repeat || endsComposition) return;
    this.#notify({ name: 'keydown', detail: { key, altKey, ctrlKey, metaKey, shiftKey } });
  }
}

/** Opens an element that takes input. The model refuses a type that it has no rules for. */
export const openField: OpenController = (type, options, surroundings, environment) =>
  new FieldController(
    new FieldModel(type as FieldType, options, environment),
    surroundings,
    environment,
  );
