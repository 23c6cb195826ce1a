import { CARD_INPUTS } from '../field/card-inputs.js';
import { FieldModel } from '../field/field-model.js';
import { ENGLISH } from '../field/messages.js';
import { TEXT_INPUTS } from '../field/text-inputs.js';
import { personalInputs } from '../personal/personal-inputs.js';

export function createField(type, options = {}, binLength = 6, language = 'en') {
  const inputs = { ...CARD_INPUTS, ...TEXT_INPUTS, ...personalInputs(language) };
  return new FieldModel(type, options, { binLength, translation: ENGLISH, inputs });
}

/** Edits a field's first input the way a browser does. */
export class Typist {
  start = 0;
  end = 0;

  constructor(type, options, language) {
    this.field = createField(type, options, 6, language);
    [this.input] = this.field.inputs;
  }

  get text() {
    return this.input.text;
  }

  /** The text, with a bar for the caret. */
  get shown() {
    return `${this.text.slice(0, this.end)}|${this.text.slice(this.end)}`;
  }

  get error() {
    return this.field.state.error?.code ?? null;
  }

  select(start, end = start) {
    return Object.assign(this, { start, end });
  }

  type(keys) {
    for (const key of keys) this.#replace(this.start, this.end, key, 'type');
    return this;
  }

  paste(text) {
    return this.#replace(this.start, this.end, text, 'replace');
  }

  backspace() {
    if (this.start < this.end) return this.paste('');
    return this.start === 0 ? this : this.#replace(this.start - 1, this.end, '', 'backspace');
  }

  delete() {
    if (this.start < this.end) return this.paste('');
    return this.end === this.text.length
      ? this
      : this.#replace(this.start, this.end + 1, '', 'delete');
  }

  blur() {
    this.field.showProblems();
    return this;
  }

  #replace(start, end, inserted, kind) {
    const text = this.text.slice(0, start) + inserted + this.text.slice(end);
    return this.select(
      this.field.edit(this.input, { text, caret: start + inserted.length }, kind).caret,
    );
  }
}
