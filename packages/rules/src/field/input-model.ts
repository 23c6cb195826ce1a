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

  /** What the input must show after an edit by the user. */
  format(edited: CaretText, kind: EditKind): CaretText {
    return this.rules().format({ ...edited, kind, previous: this.text });
  }

  put(text: string, showsProblem = false): void {
    if (text !== this.text) this.#showsAnyProblem = showsProblem;
    this.text = text;
  }

  /** Starts afresh. What was there has no part in the result, so setting a text tells nothing of it. */
  reset(text = ''): void {
    this.text = '';
    this.#showsAnyProblem = false;
    this.put(this.format({ text, caret: text.length }, 'replace').text);
  }

  showProblem(): void {
    this.#showsAnyProblem = true;
  }
}
