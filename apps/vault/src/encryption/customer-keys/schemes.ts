import { compileScheme, FormatError, type Scheme } from '@cloister/fpe';
import { LRUCache } from 'lru-cache';
import { invalidInput } from '../../platform/index.js';

const compiled = new LRUCache<string, Scheme>({ max: 200 });

/** Compiles a key's `fpe`, or throws an `invalid` error that leads to the place at fault. */
export function schemeOf(fpe: object): Scheme {
  const text = JSON.stringify(fpe);
  try {
    const scheme = compiled.get(text) ?? compileScheme(fpe);
    compiled.set(text, scheme);
    return scheme;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw invalidInput([{ path: ['fpe', ...error.path], message: error.message }]);
  }
}
