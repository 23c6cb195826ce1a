import { isPlainObject } from '@cloister/protocol';
import type { Reference } from '@cloister/rules';
import type { ElementCore } from '../element/element-core.js';
import { targetOf } from '../element/references.js';
import { CloisterError, misconfigured } from '../error.js';

/** JSON would quietly turn the rest into `{}` or `null`, or drop it. */
function isJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return (
    value == null ||
    ['string', 'boolean'].includes(typeof value) ||
    Array.isArray(value) ||
    isPlainObject(value)
  );
}

/** Writes a request as JSON, with a reference for each element. The elements are added to `elements`. */
export function serialize(body: unknown, ticket: string, elements: ElementCore[]): string {
  function replace(key: string, value: unknown): unknown {
    const target = targetOf(value);
    if (!target) {
      if (isJson(value)) return value;
      throw misconfigured(
        `"${key}" is neither JSON nor an element. Pass what createElement() returned, or a plain value.`,
      );
    }
    const { element, ...selection } = target;
    if (!elements.includes(element)) elements.push(element);
    const reference: Reference = { ...selection, field: elements.indexOf(element) };
    return { [ticket]: reference };
  }

  try {
    return JSON.stringify(body ?? null, replace);
  } catch (error) {
    throw error instanceof CloisterError
      ? error
      : misconfigured('The request contains itself, or is nested too deeply.');
  }
}
