import type { InputKind } from '../input/input-rules.js';
import { isCodeRequired } from '../input/security-code.js';
import type { FieldModel } from './field-model.js';
import { optionFor } from './field-options.js';
import type { InputModel } from './input-model.js';
import type { Translation } from './messages.js';

/** Browsers and password managers go by `autocomplete` and `name` to find the inputs of a card. */
export const AUTOFILL_NAMES: Record<InputKind, [autocomplete: string, name: string]> = {
  cardNumber: ['cc-number', 'cardnumber'],
  expiry: ['cc-exp', 'exp-date'],
  cvv: ['cc-csc', 'cvc'],
  cardholderName: ['cc-name', 'ccname'],
  text: ['off', 'text'],
};

/** A label or message in the field's language, unless it is overridden. */
export function wordingOf(field: FieldModel, key: keyof Translation): string {
  return field.options.messages?.[key] ?? field.context.translation[key];
}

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

function defaultPlaceholder(field: FieldModel, kind: InputKind): string | undefined {
  if (kind === 'cardNumber') return '1234 1234 1234 1234';
  if (kind === 'expiry') return wordingOf(field, 'expiry.placeholder');
  return kind === 'cvv' ? (field.securityCode.name ?? 'CVC') : undefined;
}

/**
 * A typed date has its month on the left in every language. Arabic or Hebrew words around a slash
 * would swap places, unless a left-to-right mark parts them.
 */
const inTypedOrder = (placeholder: string | undefined): string | undefined =>
  placeholder?.replace(/([\u0590-\u08ff])(?=\s*[/.-])/, '$1\u200e');

/** The attributes of an `<input>`. `undefined` means that it must be absent. */
export function inputAttributes(
  field: FieldModel,
  input: InputModel,
): Record<string, string | undefined> {
  const { options } = field;
  const { kind } = input;
  const [autocomplete, name] = AUTOFILL_NAMES[kind];
  const isDigits = kind !== 'text' && kind !== 'cardholderName';
  const autoComplete = optionFor(kind, options.autoComplete) ?? autocomplete;
  const placeholder = optionFor(kind, options.placeholder) ?? defaultPlaceholder(field, kind);
  const isRequired =
    kind === 'cvv' ? isCodeRequired(options) : (options.required ?? kind !== 'text');
  const flag = (isSet: boolean | undefined): '' | undefined => (isSet ? '' : undefined);
  return {
    'data-cloister-field': kind,
    name,
    type: options.password ? 'password' : 'text',
    // A bare `on` would lose the token that tells the browser what to fill in.
    autocomplete: autoComplete === 'on' && kind !== 'text' ? autocomplete : autoComplete,
    inputmode: options.inputMode ?? (isDigits ? 'numeric' : undefined),
    enterkeyhint: optionFor(kind, options.enterKeyHint),
    placeholder: kind === 'expiry' ? inTypedOrder(placeholder) : placeholder,
    maxlength: options.maxLength?.toString(),
    disabled: flag(options.disabled),
    readonly: flag(options.readOnly),
    // Groups of digits would swap places in a right-to-left line.
    dir: isDigits || options.mask ? 'ltr' : undefined,
    'aria-label': labelOf(field, kind),
    'aria-required': String(isRequired),
    'aria-invalid': String(input.visibleProblem !== null),
    // Spelling and writing aids may send the text to a server.
    spellcheck: 'false',
    writingsuggestions: 'false',
    autocorrect: 'off',
    autocapitalize: kind === 'cardholderName' ? 'words' : 'off',
  };
}
