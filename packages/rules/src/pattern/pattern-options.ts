import { compileTransform, type TextOptions } from '../input/text.js';
import { judgePattern, type Subject } from './judge-pattern.js';

const TOO_COMPLEX =
  'is too complex to check for catastrophic backtracking. Use a shorter pattern with smaller ' +
  'repeat counts, and no inline flags or classes of strings.';

const SLOW: Record<Subject, string> = {
  text:
    'is open to catastrophic backtracking: it can match the same text in too many ways. ' +
    'Rewrite repeats and alternatives that overlap, such as (a+)+ to a+, or anchor it with ^.',
  character:
    'is open to catastrophic backtracking, even on one character. Use a character class, ' +
    'such as /[0-9]/.',
};

function problemWith(name: string, pattern: RegExp, subject: Subject): string | undefined {
  const verdict = judgePattern(pattern, subject);
  if (verdict === 'safe') return undefined;
  return `Option "${name}" ${verdict === 'slow' ? SLOW[subject] : TOO_COMPLEX}`;
}

function maskProblem({ mask = [] }: TextOptions): string | undefined {
  for (const [index, entry] of mask.entries()) {
    const problem = entry instanceof RegExp && problemWith(`mask[${index}]`, entry, 'character');
    if (problem) return problem;
  }
  return undefined;
}

function validationProblem({ validation }: TextOptions): string | undefined {
  return validation && problemWith('validation', validation, 'text');
}

function transformProblem({ transform }: TextOptions): string | undefined {
  if (!transform) return undefined;
  let pattern: RegExp;
  try {
    [pattern] = compileTransform(transform);
  } catch {
    return 'Option "transform" is not a valid pattern under the flags "gu".';
  }
  return problemWith('transform', pattern, 'text');
}

/** Says what is wrong if a pattern among the options is invalid, or could freeze the frame. */
export function findPatternProblem(options: TextOptions): string | undefined {
  return maskProblem(options) ?? validationProblem(options) ?? transformProblem(options);
}
