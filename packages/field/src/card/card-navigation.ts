import { mayHoldLaterDigits, PAUSE, TAB } from '@cloister/rules';
import type { FieldEditor, Navigation } from '../field-editor.js';
import type { InputView, UserEdit } from '../input-view.js';
import { isPaste, runAfter, type CardRun } from './card-run.js';

/** How long the keys must rest to count as a pause. */
const PAUSE_MS = 600;

const isTypingIn = ({ input }: InputView): boolean =>
  document.hasFocus() && document.activeElement === input;

function goBackOnBackspace(view: InputView, previous: InputView): void {
  const goBack = (event: Event): void => {
    if (view.input.value !== '') return;
    event.preventDefault();
    previous.input.focus();
    previous.show();
  };
  view.input.addEventListener('keydown', (event) => {
    if (event.key === 'Backspace') goBack(event);
  });
  // Android keyboards name no keys.
  view.input.addEventListener('beforeinput', (event) => {
    if (event.inputType === 'deleteContentBackward') goBack(event);
  });
}

/** Turns what happens in a card's inputs into keys for `readCard`, and shows what that reads. */
export class CardNavigation implements Navigation {
  #run: CardRun | undefined;
  #pauseTimer: ReturnType<typeof setTimeout> | undefined;
  /** A number that is known to hold no digit of the expiry or the code. */
  #sureNumber: string | undefined;
  /** The input that the focus was moved into, for as long as no key has followed. */
  #justEntered: InputView | undefined;

  constructor(private readonly editor: FieldEditor) {
    this.reset();
    for (const [index, view] of editor.inputs.entries()) {
      const previous = editor.inputs[index - 1];
      if (previous) goBackOnBackspace(view, previous);
      view.input.addEventListener('keydown', (event) => this.#takeTab(view, event));
      // A click accepts the inputs as they stand, so no later key moves their digits.
      view.element.addEventListener('pointerdown', () => (this.#run = undefined));
      view.input.addEventListener('blur', () => (this.#justEntered = undefined));
    }
  }

  apply(view: InputView, edit: UserEdit): void {
    const { editor } = this;
    const { options } = editor.field;
    const index = editor.inputs.indexOf(view);
    const run =
      this.#advances || isPaste(edit)
        ? runAfter(this.#run, editor.texts, index, edit, { options, today: new Date() })
        : undefined;
    clearTimeout(this.#pauseTimer);
    this.#justEntered = undefined;

    if (!run) view.apply(edit);
    if (index === 0 && isPaste(edit)) this.#sureNumber = run?.texts[0] ?? view.model.text;
    if (run) {
      this.#pauseTimer = setTimeout(() => this.#takePause(), PAUSE_MS);
      this.#show(run, view);
    } else {
      const shorter = this.#run?.withoutLastDigit();
      this.#run = shorter?.shows(editor.texts) ? shorter : undefined;
      if (edit.text.length > edit.before.start) this.#leaveIfDone(view);
    }
  }

  review(): void {
    const { field, texts } = this.editor;
    const [number = '', , code] = texts;
    const isCertain = code !== '' || !this.#run?.shows(texts) || this.#run.reading.isCertain;
    if (isCertain && field.inputs.every(({ problem }) => !problem)) this.#sureNumber = number;
    field.isNumberUnsure =
      number !== this.#sureNumber &&
      mayHoldLaterDigits(field.input('cardNumber')?.value ?? '', field.options);
  }

  reset(): void {
    clearTimeout(this.#pauseTimer);
    this.#run = this.#justEntered = undefined;
    this.#sureNumber = this.editor.texts[0];
    this.review();
  }

  get #advances(): boolean {
    return this.editor.field.options.autoAdvance ?? true;
  }

  #show(run: CardRun, from: InputView): void {
    const { focus, texts } = run.reading;
    const next = this.editor.inputs[focus];
    this.#run = run;
    this.editor.write(run.texts, focus);
    if (next && this.#advances && isTypingIn(from)) this.#enter(next, texts[focus]?.length ?? 0);
  }

  /** What the input held already is selected, as after a Tab, so that typing replaces it. */
  #enter(view: InputView, caret: number): void {
    view.input.focus();
    view.show(caret, view.model.text.length);
    if (caret === 0) this.#justEntered = view;
  }

  /** A date that was pasted or autofilled is no run of keys, but ends its input all the same. */
  #leaveIfDone(view: InputView): void {
    const [, expiry, code] = this.editor.inputs;
    const isDone = view === expiry && !view.model.problem && isTypingIn(view);
    const isAtEnd = view.selected.start === view.model.text.length;
    if (!isDone || !isAtEnd || !this.#advances || !code || code.element.hidden) return;
    this.editor.announce();
    this.#enter(code, 0);
  }

  /** The run, if the caret of `view` is where it left off. */
  #runAt(view: InputView): CardRun | undefined {
    const { texts, inputs } = this.editor;
    const goesOn = this.#run?.goesOnAt(texts, inputs.indexOf(view), view.selected.start);
    return goesOn && this.#advances ? this.#run : undefined;
  }

  #takePause(): void {
    const view = this.editor.inputs.find(isTypingIn);
    const run = view && this.#runAt(view)?.with(PAUSE);
    if (run) this.#show(run, view);
  }

  /** A Tab that ends a part leads to the next, even if the focus has gone there already. */
  #takeTab(view: InputView, event: KeyboardEvent): void {
    if (event.key !== 'Tab' || event.shiftKey || event.ctrlKey || event.altKey) return;
    view.settle();
    const run = this.#runAt(view);
    const next = run?.keys.endsWith(TAB) ? undefined : run?.with(TAB);
    clearTimeout(this.#pauseTimer);
    if (next?.reading.awaitsMore) this.#show(next, view);
    if (next?.reading.awaitsMore || this.#justEntered === view) event.preventDefault();
    this.#justEntered = undefined;
  }
}
