import type { FrameOptions } from '@cloister/protocol';
import {
  describeIban,
  FieldModel,
  ISO_LAYOUT,
  partsOf,
  writeDate,
  type FieldContext,
  type FieldError,
  type FieldState,
  type FieldValues,
  type InputModel,
  type PersonalInputs,
  type Problem,
} from '@cloister/rules';
import type { AccountPair } from './account-pair.js';

export interface PersonalContext extends FieldContext {
  inputs: PersonalInputs;
  /** Only an account number has one. */
  pair: AccountPair | undefined;
}

/** A field for bank or identity data. */
export class PersonalField extends FieldModel<FrameOptions> {
  declare readonly context: PersonalContext;

  override get state(): FieldState {
    const state = super.state;
    const iban = this.input('iban');
    return iban ? { ...state, ...describeIban(iban.value, state.isValid) } : state;
  }

  override get values(): FieldValues {
    const { accountNumber, ...others } = super.values;
    const pairId = this.context.pair?.id;
    return accountNumber ? { accountNumber: { ...accountNumber, pairId } } : others;
  }

  override put(input: InputModel, text: string): void {
    this.context.pair?.noteEdit();
    super.put(input, text);
  }

  override fill(value?: FrameOptions['value']): void {
    this.context.pair?.noteFill(value);
    super.fill(value);
  }

  /** A message may name a date's limits, which it shows as the user is to type them. */
  protected override word(input: InputModel, problem: Problem | null): FieldError | null {
    const error = super.word(input, problem);
    const write = (whole: string, name: 'min' | 'max'): string => {
      const limit = this.options[name];
      if (!limit) return whole;
      return writeDate(partsOf(limit, ISO_LAYOUT), this.context.inputs.date.layoutOf(this));
    };
    return error && { ...error, message: error.message.replace(/\{(min|max)\}/g, write) };
  }
}
