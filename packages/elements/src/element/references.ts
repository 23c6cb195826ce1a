import type { InputKind, Reference } from '@cloister/rules';
import { misconfigured } from '../error.js';
import type { ExpiryReference } from '../types/elements.js';
import type { ValueReference } from '../types/value-reference.js';
import type { ElementCore } from './element-core.js';

/** What a reference points to. */
export interface Target extends Omit<Reference, 'field'> {
  element: ElementCore;
}

/** The target sits behind a function, which survives being spread or wrapped in a reactive proxy. */
const TARGET = Symbol.for('cloister.reference');

export function referenceTo(target: Target): ValueReference {
  return { [TARGET]: () => target } as unknown as ValueReference;
}

export function targetOf(value: unknown): Target | undefined {
  return (Object(value) as { [TARGET]?: () => Target })[TARGET]?.();
}

export function expiryReferenceTo(element: ElementCore): ExpiryReference {
  const input: InputKind = 'expiry';
  return {
    ...referenceTo({ element, input }),
    month: () => referenceTo({ element, input, part: 'month' }),
    year: () => referenceTo({ element, input, part: 'year' }),
    format(format: unknown) {
      // Tokens may run together, as in MMyy, so each run of one letter is checked by itself.
      const tokens = typeof format === 'string' ? format.match(/([a-z])\1*/gi) : null;
      if (!tokens?.every((token) => /^(MM?|yy|yyyy|YY|YYYY)$/.test(token))) {
        throw misconfigured(
          'format() takes a pattern of M, MM, yy, yyyy and separators, such as "MM/yy".',
        );
      }
      return referenceTo({ element, input, format: String(format) });
    },
  };
}
