import {
  compiling,
  findShortestValue,
  FormatError,
  type Scheme,
  type ShortestValue,
} from '@cloister/fpe';
import { LRUCache } from 'lru-cache';
import { invalidInput } from '../../platform/index.js';
import { runPaced } from '../run-paced.js';

/** Promises, so that requests that arrive while a format compiles share the work. */
const compiled = new LRUCache<string, Promise<Scheme>>({ max: 200 });

function asInvalid(error: unknown): never {
  if (!(error instanceof FormatError)) throw error;
  throw invalidInput([{ path: ['fpe', ...error.path], message: error.message }]);
}

/** Compiles a key's `fpe`, or throws an `invalid` error that leads to the place at fault. */
export function schemeOf(fpe: object): Promise<Scheme> {
  const text = JSON.stringify(fpe);
  const known = compiled.get(text);
  if (known) return known;
  const scheme = runPaced(compiling(fpe)).catch((error: unknown) => {
    compiled.delete(text);
    return asInvalid(error);
  });
  compiled.set(text, scheme);
  return scheme;
}

/** Checks an `fpe` that a key is to have: it must compile, and some value must fit it. */
export async function shortestValueOf(fpe: object | undefined): Promise<ShortestValue | undefined> {
  return fpe && runPaced(findShortestValue(await schemeOf(fpe))).catch(asInvalid);
}
