import type { InputKind, InputRules } from '../input/input-rules.js';
import type { FieldOptions } from './field-options.js';
import type { Words } from './messages.js';

/** The attributes of an `<input>`. `undefined` means that it must be absent. */
export type InputAttributes = Record<string, string | undefined>;

/** What a definition may ask of its field. */
export interface FieldFacts {
  readonly type: string;
  readonly options: FieldOptions;
  readonly context: { translation: Words };
  readonly securityCode: { name: string | undefined; lengths: readonly number[] };
}

/** Everything that differs from one kind of input to the next. */
export interface InputDefinition {
  rules: (field: FieldFacts) => InputRules;
  /** Where its attributes differ from those of a required input of digits. */
  attributes: (field: FieldFacts) => InputAttributes;
  /** Whether its text must go when the options change so. */
  isEmptiedBy?: (before: FieldOptions, after: FieldOptions) => boolean;
}

/** A frame lists only its own kinds, and so ships no others. */
export type InputDefinitions = Partial<Record<InputKind, InputDefinition>>;
