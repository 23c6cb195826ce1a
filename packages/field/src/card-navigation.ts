import { cardNumberLayout, digitsOf } from '@cloister/rules';
import type { Field } from './features.js';
import type { InputView } from './input-view.js';

/** How long a valid number that could still grow, like a 16-digit Visa, waits for another digit. */
const PAUSE_MS = 600;

const NO_MONTH = /^(00|1[3-9])/;

function focusEnd({ input }: InputView): void {
  input.focus();
  input.setSelectionRange(input.value.length, input.value.length);
}

function write(view: InputView, text: string): void {
  view.input.value = text;
  view.read();
}

const isTypingAtEnd = ({ input }: InputView): boolean =>
  document.hasFocus() &&
  document.activeElement === input &&
  input.selectionStart === input.value.length;

function goBackOnBackspace(view: InputView, previous: InputView): void {
  const goBack = (event: Event): void => {
    if (view.input.value !== '') return;
    event.preventDefault();
    focusEnd(previous);
  };
  view.input.addEventListener('keydown', (event) => {
    if (event.key === 'Backspace') goBack(event);
  });
  // Android keyboards name no keys.
  view.input.addEventListener('beforeinput', (event) => {
    if (event.inputType === 'deleteContentBackward') goBack(event);
  });
}

/**
 * Moves the focus through a `card` as it is filled in.
 *
 * The first 16 digits of a longer number may be valid by themselves, so there the number waits for
 * a pause. Digits that turn out to belong to the other input are carried over, in either direction.
 */
export function linkCardInputs(field: Field, [number, expiry, cvv]: readonly InputView[]): void {
  if (!number || !expiry || !cvv) return;
  let pauseTimer: ReturnType<typeof setTimeout> | undefined;
  /** The length at which the number was first valid and left, or about to be, on a guess. */
  let guessedLength: number | undefined;
  let hasLeftOnGuess = false;

  const numberDigits = (): string => number.model.value;
  const isFull = (): boolean =>
    numberDigits().length >= cardNumberLayout(numberDigits(), field.options).maxLength;

  number.onEdit = (kind) => {
    clearTimeout(pauseTimer);
    hasLeftOnGuess = false;
    if (kind !== 'type') guessedLength = undefined;
    if (kind === 'backspace' || kind === 'delete' || number.model.problem || !isTypingAtEnd(number))
      return;
    // A second valid length after a guess may be chance, with the expiry's digits at its end.
    if (kind === 'replace' || (isFull() && guessedLength === undefined)) {
      focusEnd(expiry);
      return;
    }
    guessedLength ??= numberDigits().length;
    pauseTimer = setTimeout(() => {
      if (!isTypingAtEnd(number)) return;
      hasLeftOnGuess = !isFull() && expiry.model.text === '';
      focusEnd(expiry);
    }, PAUSE_MS);
  };

  number.input.addEventListener('beforeinput', (event) => {
    const key = event.inputType === 'insertText' ? (event.data ?? '') : '';
    const hasRunOver = key === '/' || (digitsOf(key) !== '' && isFull());
    if (
      !hasRunOver ||
      guessedLength === undefined ||
      expiry.model.text !== '' ||
      !isTypingAtEnd(number)
    )
      return;
    event.preventDefault();
    const digits = numberDigits();
    const length = guessedLength;
    write(number, digits.slice(0, length));
    focusEnd(expiry);
    write(expiry, digits.slice(length) + key);
  });

  expiry.onEdit = (kind) => {
    if (hasLeftOnGuess && kind === 'type' && NO_MONTH.test(expiry.model.text)) {
      const digits = digitsOf(expiry.model.text);
      write(expiry, '');
      write(number, numberDigits() + digits);
      focusEnd(number);
    } else if (
      kind !== 'backspace' &&
      kind !== 'delete' &&
      !expiry.model.problem &&
      isTypingAtEnd(expiry)
    ) {
      focusEnd(cvv);
    }
  };

  goBackOnBackspace(expiry, number);
  goBackOnBackspace(cvv, expiry);
}
