import { findValueProblem, type Check } from './checks.js';
import type { ElementKind, FrameOptions } from './frame-options.js';

export const PERSONAL_KINDS: readonly ElementKind[] = [
  'iban',
  'routingNumber',
  'accountNumber',
  'ssn',
  'date',
  'pin',
];

export const ELEMENT_KINDS: readonly ElementKind[] = [
  'cardNumber',
  'expiry',
  'cvv',
  'text',
  'cardholderName',
  'card',
  'cardDisplay',
  'copyButton',
  ...PERSONAL_KINDS,
];

export interface OptionRule {
  check: Check;
  /** Turns other spellings of the value into the one that is checked and used. */
  read?: (value: unknown) => unknown;
  /** The types that take the option. Without it, all do. */
  on?: readonly ElementKind[];
  /** Changing it on a filled field could test the value, or would have no clear meaning. */
  isFixed?: true;
  /** Says what is wrong if the option cannot go with the others. */
  findClash?: (options: FrameOptions) => string | undefined;
  /** The check for a `card`, which may take an object with a value for each input. */
  onCard?: Check;
}

/** An option that is not in the table is dropped, so none is ever used unchecked. */
export type OptionTable = Partial<Record<keyof FrameOptions, OptionRule>>;

function ruleFor(table: OptionTable, type: ElementKind, name: string): OptionRule | undefined {
  const rule = Object.hasOwn(table, name) ? table[name as keyof FrameOptions] : undefined;
  return rule?.on?.includes(type) === false ? undefined : rule;
}

export type CheckedOptions = { options: FrameOptions; unknown: string[] } | { problem: string };

/**
 * Checks the options of a new field, or changes to the `current` options of an existing one. The
 * SDK does so for a quick error; the frame does so again because the page need not use the SDK.
 */
export function checkOptions(
  table: OptionTable,
  type: ElementKind,
  given: Record<string, unknown>,
  current?: FrameOptions,
): CheckedOptions {
  const options: Record<string, unknown> = {};
  const unknown: string[] = [];
  for (const [name, written] of Object.entries(given)) {
    const rule = ruleFor(table, type, name);
    if (!rule) {
      unknown.push(name);
      continue;
    }
    if (current && rule.isFixed) {
      return {
        problem: `Option "${name}" is fixed at creation. Create a new element to change it.`,
      };
    }
    const value = rule.read?.(written) ?? written;
    const problem =
      findValueProblem(name, value, (type === 'card' && rule.onCard) || rule.check) ??
      rule.findClash?.({ ...current, ...given });
    if (problem) return { problem };
    options[name] = value;
  }
  return { options, unknown };
}
