import { compileTransform, type TextOptions } from '../input/text.js';

/** Says what is wrong if a pattern among the options cannot be used. */
export function findPatternProblem({ transform }: TextOptions): string | undefined {
  try {
    if (transform) compileTransform(transform);
    return undefined;
  } catch {
    return 'Option "transform" is not a valid pattern under the flags "gu".';
  }
}
