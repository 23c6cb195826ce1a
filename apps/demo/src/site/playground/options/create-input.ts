import { BRAND_CONSTANTS } from '../brand-constants.js';
import { parseLiteral } from '../literal/parse-literal.js';
import type { ControlSpec } from './control-spec.js';

export interface OptionInput {
  element: HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
  /** The option's value, or `undefined` for its default. Throws if the text cannot be read. */
  read: () => unknown;
}

const PARSERS = {
  text: (text: string): unknown => text,
  // What is no number goes on as NaN, for the SDK to refuse.
  number: Number,
  literal: (text: string): unknown =>
    text.trim() ? parseLiteral(text, BRAND_CONSTANTS) : undefined,
};

export function createInput(spec: ControlSpec): OptionInput {
  if (spec.kind === 'flag') {
    const { isOnByDefault = false } = spec;
    const element = document.createElement('input');
    Object.assign(element, { type: 'checkbox', checked: isOnByDefault });
    return {
      element,
      read: () => (element.checked === isOnByDefault ? undefined : element.checked),
    };
  }

  if (spec.kind === 'choice') {
    const element = document.createElement('select');
    element.append(new Option('default', ''), ...spec.choices.map((it) => new Option(it, it)));
    return { element, read: () => element.value || undefined };
  }

  const element = document.createElement(spec.kind === 'literal' ? 'textarea' : 'input');
  Object.assign(element, { spellcheck: false, autocomplete: 'off', autocapitalize: 'off' });
  if (spec.kind === 'number') element.inputMode = 'numeric';
  return { element, read: () => (element.value ? PARSERS[spec.kind](element.value) : undefined) };
}
