import { RegExpParser, type AST } from '@eslint-community/regexpp';
import { TooComplex } from './budget.js';

const MAX_SOURCE_LENGTH = 5000;

/** Whether the flags make a pattern read code points rather than UTF-16 units. */
export function readsCodePoints(flags: string): boolean {
  return /[uv]/.test(flags);
}

export function parse({ source, flags }: RegExp): AST.Pattern {
  if (source.length > MAX_SOURCE_LENGTH) throw new TooComplex();
  try {
    // Later editions let flags change within a pattern, as in `(?i:a)`, which the graph cannot show.
    return new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, {
      unicode: flags.includes('u'),
      unicodeSets: flags.includes('v'),
    });
  } catch {
    throw new TooComplex();
  }
}

export function ancestorsOf(node: AST.Node): AST.Node[] {
  const ancestors: AST.Node[] = [];
  for (let above = node.parent; above; above = above.parent) ancestors.push(above);
  return ancestors;
}

/** Whether every alternative opens with `^`. */
export function isAnchored(alternatives: readonly AST.Alternative[]): boolean {
  return alternatives.every(({ elements: [first] }) =>
    first?.type === 'Group' || first?.type === 'CapturingGroup'
      ? isAnchored(first.alternatives)
      : first?.type === 'Assertion' && first.kind === 'start',
  );
}

/** Whether `group` is sure to have matched by the time `reference` is reached. */
export function isCapturedBefore(group: AST.CapturingGroup, reference: AST.Backreference): boolean {
  return (
    group.end <= reference.start &&
    ancestorsOf(reference).includes(group.parent) &&
    !ancestorsOf(group).some((node) => node.type === 'Assertion' && node.kind === 'lookbehind')
  );
}
