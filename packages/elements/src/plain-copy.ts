import { isPlainObject } from '@cloister/protocol';

/** A copy that the caller cannot change, and that can be posted: a reactive proxy cannot. */
export function plainCopy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(plainCopy) as Value;
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [key, plainCopy(child)]),
  ) as Value;
}
