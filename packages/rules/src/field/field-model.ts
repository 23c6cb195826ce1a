import type { BinLength } from '../card/disclosure.js';
import { findBrand } from '../card/match-brand.js';
import { describeCardNumber, type CardDetails } from '../input/card-number.js';
import type { InputKind, Problem } from '../input/input-rules.js';
import { codeLengthsOf } from '../input/security-code.js';
import type { CaretText, EditKind } from '../text/edit.js';
import { optionFor, type FieldOptions, type FieldType } from './field-options.js';
import type {
  CardFieldError,
  FieldError,
  FieldState,
  FieldValues,
  InputState,
} from './field-state.js';
import type { InputDefinitions } from './input-definition.js';
import { InputModel } from './input-model.js';
import { errorMessage, type Words } from './messages.js';

/** What a security code needs to know of its card. */
export type PairedCard = Pick<CardDetails, 'cardBrandId' | 'cvvLengths'>;

export interface FieldContext {
  binLength: BinLength;
  translation: Words;
  inputs: InputDefinitions;
}

const CARD_PARTS = ['cardNumber', 'expiry', 'cvv'] as const;
/** What a card's `errors` call those. */
const CARD_FIELD_NAMES = ['cardNumber', 'expirationDate', 'cvc'] as const;

/** The kinds of input that a type of field holds, in order. */
export function inputKindsOf(type: FieldType): readonly InputKind[] {
  return type === 'card' ? CARD_PARTS : [type];
}

/** Everything that a field is, apart from its DOM. */
export class FieldModel<Options extends FieldOptions = FieldOptions> {
  readonly inputs: readonly InputModel[];
  /** The card of the number beside this field, for a `cvv` that stands alone. */
  pairedCard: PairedCard | undefined;
  /** The number of a `card` may end in digits of its expiry or code, which the page must not see. */
  isNumberUnsure = false;

  constructor(
    readonly type: FieldType,
    public options: Options,
    readonly context: FieldContext,
  ) {
    this.inputs = inputKindsOf(type).map((kind) => {
      const rules = context.inputs[kind]?.rules;
      if (!rules) throw new TypeError(`This frame has no ${kind} input.`);
      return new InputModel(kind, () => rules(this));
    });
    this.fill(options.value);
  }

  input(kind: InputKind): InputModel | undefined {
    return this.inputs.find((input) => input.kind === kind);
  }

  get card(): CardDetails | undefined {
    const number = this.input('cardNumber');
    if (!number) return undefined;
    const binLength = this.isNumberUnsure ? 6 : this.context.binLength;
    const card = describeCardNumber(number.text, this.options, binLength);
    return this.isNumberUnsure ? { ...card, last4: null } : card;
  }

  /** The security code's name and lengths: by the `cardBrand` option, or else by the number. */
  get securityCode(): { name: string | undefined; lengths: readonly number[] } {
    const chosen = findBrand(this.options.cardBrand ?? '');
    if (chosen) return { name: chosen.code.name, lengths: [chosen.code.size] };
    const card = this.card ?? this.pairedCard;
    const brand = findBrand(card?.cardBrandId ?? '', this.options.cardTypes);
    return { name: brand?.code.name, lengths: card?.cvvLengths ?? codeLengthsOf() };
  }

  get state(): FieldState {
    const states = this.inputs.map((input) => this.stateOf(input));
    const isValid = states.every((input) => input.isValid);
    const isEmpty = states.every((input) => input.isEmpty);
    const state: FieldState = {
      isValid,
      isEmpty,
      isComplete: isValid && !isEmpty,
      error: states.find(({ error }) => error)?.error ?? null,
      ...this.card,
    };
    if (this.type !== 'card') return state;

    const errors = CARD_FIELD_NAMES.flatMap((field, index): CardFieldError[] => {
      const error = states[index]?.error;
      return error ? [{ field, ...error }] : [];
    });
    return { ...state, errors: errors.length > 0 ? errors : null };
  }

  get values(): FieldValues {
    return Object.fromEntries(
      this.inputs.map((input) => [
        input.kind,
        { value: input.value, error: this.word(input, input.problem) },
      ]),
    );
  }

  stateOf(input: InputModel): InputState {
    const isValid = input.problem === null;
    const isEmpty = input.text === '';
    return {
      isValid,
      isEmpty,
      isComplete: isValid && !isEmpty,
      error: this.word(input, input.visibleProblem),
    };
  }

  edit(input: InputModel, edited: CaretText, kind: EditKind): CaretText {
    const shown = input.format(edited, kind);
    this.put(input, shown.text);
    return shown;
  }

  /** Takes a text that is formatted already, as the user's own edit. */
  put(input: InputModel, text: string): void {
    input.put(text, this.options.validateOnChange);
  }

  /** Applies changed options, and returns whether that replaced the text. */
  update(changes: Partial<Options>): boolean {
    const before = this.options;
    this.options = { ...before, ...changes };
    const outdated = this.inputs.filter(({ kind }) =>
      this.context.inputs[kind]?.isEmptiedBy?.(before, this.options),
    );
    const isNewValue =
      changes.value !== undefined && JSON.stringify(before.value) !== JSON.stringify(changes.value);
    if (isNewValue) this.fill(this.options.value);
    else for (const input of outdated) input.reset();
    return isNewValue || outdated.length > 0;
  }

  /** Replaces what the field holds. With no value, it empties it. */
  fill(value?: FieldOptions['value']): void {
    this.isNumberUnsure = false;
    for (const input of this.inputs) input.reset(optionFor(input.kind, value));
  }

  showProblems(): void {
    for (const input of this.inputs) input.showProblem();
  }

  protected word({ kind }: InputModel, problem: Problem | null): FieldError | null {
    return problem && { code: problem.code, message: errorMessage(this, kind, problem.code) };
  }
}
