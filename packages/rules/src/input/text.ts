import { reachPastSeparator } from '../text/edit.js';
import {
  applyMask,
  fittingLength,
  isLiteralAt,
  isMatch,
  positionsOf,
  requiredLength,
  withoutLooseEnd,
  type Mask,
} from '../text/mask.js';
import { hopeless, unfinished, type InputRules, type Problem } from './input-rules.js';

/** A pattern, and what replaces each match: nothing by default. */
export type Transform = RegExp | readonly [pattern: RegExp, replacement?: string];

export interface TextOptions {
  /** One entry per position: a RegExp restricts, a string is filled in. Fixed at creation. */
  mask?: Mask;
  /** A pattern that the displayed text must match. Fixed at creation. */
  validation?: RegExp;
  /** Whether an empty field is invalid. Fixed at creation. */
  required?: boolean;
  /** The most characters that can be entered. Fixed at creation. */
  maxLength?: number;
  /** A replace, with the flags `gu`, on what is tokenized. Changing it clears the field. */
  transform?: Transform;
}

/** Throws a `SyntaxError` if the pattern is not valid under the flags `gu`. */
export function compileTransform(transform: Transform): [pattern: RegExp, replacement: string] {
  const [pattern, replacement = ''] = transform instanceof RegExp ? [transform] : transform;
  return [new RegExp(pattern.source, 'gu'), replacement];
}

function judgeMasked(text: string, mask: Mask): Problem | null {
  const characters = Array.from(text);
  if (characters.length > mask.length) return hopeless('PATTERN_MISMATCH');
  const needed = Math.max(requiredLength(mask), characters.length);
  return fittingLength(mask, characters) < needed ? unfinished('INCOMPLETE') : null;
}

export function textRules({
  validation,
  required,
  maxLength = Infinity,
  transform,
  ...options
}: TextOptions): InputRules {
  const mask = options.mask && positionsOf(options.mask);
  const tidy = (text: string): string => (mask ? withoutLooseEnd(mask, text) : text);
  return {
    format: (edit) =>
      mask
        ? applyMask(
            mask,
            reachPastSeparator(edit, (index) => isLiteralAt(mask, edit.previous, index)),
          )
        : edit,
    judge(text) {
      if (text === '') return required ? unfinished('REQUIRED') : null;
      if (text.length > maxLength) return hopeless('PATTERN_MISMATCH');
      const problem = mask ? judgeMasked(text, mask) : null;
      return (
        problem ??
        (validation && !isMatch(validation, tidy(text)) ? unfinished('PATTERN_MISMATCH') : null)
      );
    },
    toValue: (text) =>
      transform ? tidy(text).replace(...compileTransform(transform)) : tidy(text),
  };
}
