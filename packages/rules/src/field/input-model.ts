import type { InputKind, InputRules, Problem } from '../input/input-rules.js';
import type { CaretText, EditKind } from '../text/edit.js';

/** One input's text, and whether the user should see its problem yet. */
export class InputModel {
  text = '';
  #showsAnyProblem = false;

  /** `rules` is asked each time, since options, the date and the card's brand all change. */
  constructor(
    readonly kind: InputKind,
    private readonly rules: () => InputRules,
  ) {}

  get problem(): Problem | null {
    return this.rules().judge(this.text);
  }

  get visibleProblem(): Problem | null {
    const { problem } = this;
    return this.#showsAnyProblem || problem?.isFinal ? problem : null;
  }

  get value(): string {
    return this.rules().toValue(this.text);
  }

  /** Takes an edit by the user, and returns what the input must show. */
  edit(edited: CaretText, kind: EditKind): CaretText {
    const { text, caret } = this.rules().format({ ...edited, kind, previous: this.text });
    if (text !== this.text) this.#showsAnyProblem = false;
    this.text = text;
    return { text, caret };
  }

  /** Starts afresh. What was there has no part in the result, so setting a text tells nothing of it. */
  reset(text = ''): void {
    this.text = '';
    this.#showsAnyProblem = false;
    this.edit({ text, caret: text.length }, 'replace');
  }

  showProblem(): void {
    this.#showsAnyProblem = true;
  }
}
