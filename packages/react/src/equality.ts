import { useState } from 'react';

type Options = Record<string, unknown>;

export const isPlainObject = (value: unknown): value is Options =>
  Object.prototype.toString.call(value) === '[object Object]';

/** The entries of `next` that differ from `previous`, with `undefined` for those that are gone. */
export function changesBetween(previous: Options, next: Options): Options {
  const names = Object.keys({ ...previous, ...next });
  const changed = names.filter((name) => !isEqual(previous[name], next[name]));
  return Object.fromEntries(changed.map((name) => [name, next[name]]));
}

/** Compares options by content, since props are mostly written inline. */
export function isEqual(one: unknown, other: unknown): boolean {
  if (one instanceof RegExp && other instanceof RegExp) return String(one) === String(other);
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, index) => isEqual(item, other[index]));
  if (isPlainObject(one) && isPlainObject(other))
    return Object.keys(changesBetween(one, other)).length === 0;
  // A function is no option. It is refused or ignored, whichever one it is.
  return Object.is(one, other) || (typeof one === 'function' && typeof other === 'function');
}

/** `value`, with the same identity for as long as its content is equal. */
export function useStable<Value>(value: Value): Value {
  const [stable, setStable] = useState(value);
  if (isEqual(stable, value)) return stable;
  setStable(value);
  return value;
}
