import { answer } from '@cloister/field';
import { CloisterError } from '../error.js';

/** Runs frame code, and gives its outcome as the page would get it from a frame. */
export async function unwrap(call: () => unknown): Promise<unknown> {
  const result = await answer(call);
  if ('failure' in result) throw new CloisterError(result.failure);
  return result.value;
}
