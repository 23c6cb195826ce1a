import type { InputKind } from '../input/input-rules.js';
import type { FieldModel } from './field-model.js';
import { optionFor } from './field-options.js';
import type { InputAttributes } from './input-definition.js';
import type { InputModel } from './input-model.js';
import { wordingOf } from './messages.js';

/** The accessible name of one input. */
export function labelOf(field: FieldModel, kind: InputKind): string {
  const { ariaLabel } = field.options;
  // On a card, a single label names the group.
  const own =
    field.type === 'card' && typeof ariaLabel === 'string' ? undefined : optionFor(kind, ariaLabel);
  if (own) return own;
  const label = wordingOf(field, `${kind}.label`);
  const codeName = kind === 'cvv' && field.securityCode.name;
  return codeName ? `${label} (${codeName})` : label;
}

/** The accessible name of the field as a whole. */
export function fieldLabelOf(field: FieldModel): string {
  const { ariaLabel } = field.options;
  return (typeof ariaLabel === 'string' && ariaLabel) || wordingOf(field, `${field.type}.label`);
}

/**
 * A date is typed from left to right in every language. Arabic or Hebrew words around a slash would
 * swap places, unless a left-to-right mark parts them.
 */
const inTypedOrder = (placeholder: string | undefined): string | undefined =>
  placeholder?.replace(/[\u0590-\u08ff](?=\s*[/.-])/g, '$&\u200e');

export function inputAttributes(field: FieldModel, input: InputModel): InputAttributes {
  const { options } = field;
  const { kind } = input;
  const own: InputAttributes = {
    name: kind,
    type: 'text',
    inputmode: 'numeric',
    // Groups of digits would swap places in a right-to-left line.
    dir: 'ltr',
    autocapitalize: 'off',
    'aria-required': String(options.required ?? true),
    ...field.context.inputs[kind]?.attributes(field),
  };
  const autocomplete = optionFor(kind, options.autoComplete);
  const placeholder = optionFor(kind, options.placeholder) ?? own.placeholder;
  const flag = (isSet: boolean | undefined): '' | undefined => (isSet ? '' : undefined);
  return {
    'data-cloister-field': kind,
    ...own,
    // A bare `on` would lose the token that tells the browser what to fill in.
    autocomplete:
      autocomplete === 'on'
        ? (own.autocomplete ?? autocomplete)
        : (autocomplete ?? own.autocomplete ?? 'off'),
    inputmode: options.inputMode ?? own.inputmode,
    enterkeyhint: optionFor(kind, options.enterKeyHint),
    placeholder: own.dir ? inTypedOrder(placeholder) : placeholder,
    maxlength: options.maxLength?.toString(),
    disabled: flag(options.disabled),
    readonly: flag(options.readOnly),
    'aria-label': labelOf(field, kind),
    'aria-invalid': String(input.visibleProblem !== null),
    // Spelling and writing aids may send the text to a server.
    spellcheck: 'false',
    writingsuggestions: 'false',
    autocorrect: 'off',
  };
}
