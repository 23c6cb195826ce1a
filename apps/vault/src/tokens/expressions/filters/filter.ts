import type { Budget } from '../budget.js';
import { ExpressionError } from '../expression-error.js';
import { textOf } from '../text.js';

export type Encrypt = (text: string) => string;

/** What a filter may use of the request that it runs for. */
export interface RequestState {
  budget: Budget;
  /** The keys that the caller may encrypt with here, by name. */
  encrypters?: ReadonlyMap<string, Encrypt>;
}

export type Filter = (this: RequestState, input: unknown, ...args: unknown[]) => unknown;

/** Code points, so that a mask never cuts one in half. */
export const charactersOf = (input: unknown): string[] => Array.from(textOf(input));

export function countArgument(value: unknown, name: string): number {
  const count = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) return count;
  throw new ExpressionError(`needs a whole number from 0 up as its ${name}`);
}

export function flagArgument(value: unknown, name: string): boolean {
  if (value === true || value === 'true') return true;
  if (value === false || value === 'false') return false;
  throw new ExpressionError(`needs 'true' or 'false' as its ${name}`);
}

export function characterArgument(value: unknown, name: string): string {
  if (charactersOf(value).length === 1) return textOf(value);
  throw new ExpressionError(`needs one character as its ${name}`);
}

export function choiceArgument<Choice>(
  value: unknown,
  name: string,
  choices: Record<string, Choice>,
): Choice {
  const choice = Object.entries(choices).find(([key]) => key === value);
  if (choice) return choice[1];
  throw new ExpressionError(`needs one of ${Object.keys(choices).join(', ')} as its ${name}`);
}
