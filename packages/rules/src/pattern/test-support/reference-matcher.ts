import { parseRegExpLiteral, type AST } from '@eslint-community/regexpp';

type Captures = ReadonlyMap<AST.Node, string>;
type Then = (at: number, captures: Captures) => boolean;

/**
 * Searches ASCII `text` by plain backtracking, and counts each character or assertion tested.
 * Throws when past `maxSteps`. Knows no flag but `i`.
 */
export function search(pattern: RegExp, text: string, maxSteps: number) {
  const probes = new Map<AST.Node, RegExp>();
  let steps = 0;

  function step(): true {
    if (++steps > maxSteps) throw new Error(`${pattern} takes over ${maxSteps} steps on "${text}"`);
    return true;
  }

  function holdsAt(node: AST.Node, at: number): boolean {
    const probe = probes.get(node) ?? new RegExp(node.raw, `y${pattern.flags}`);
    probes.set(node, probe);
    probe.lastIndex = at;
    return step() && at >= 0 && probe.test(text);
  }

  function match(node: AST.Node, way: 1 | -1, at: number, held: Captures, then: Then): boolean {
    const any = (options: AST.Alternative[], next: Then, direction = way) =>
      options.some((option) => match(option, direction, at, held, next));
    const between = (end: number) => text.slice(Math.max(0, Math.min(at, end)), Math.max(at, end));

    switch (node.type) {
      case 'Pattern':
      case 'Group':
        return any(node.alternatives, then);
      case 'CapturingGroup':
        return any(node.alternatives, (end, now) =>
          then(end, new Map(now).set(node, between(end))),
        );
      case 'Alternative':
        return (way > 0 ? node.elements.toReversed() : node.elements).reduce<Then>(
          (next, element) => (from, now) => match(element, way, from, now, next),
          then,
        )(at, held);
      case 'Quantifier': {
        const round = (done: number, from: number, now: Captures): boolean => {
          const outer = [...now].filter(([{ start }]) => start < node.start || start >= node.end);
          const again = () =>
            done < node.max &&
            match(
              node.element,
              way,
              from,
              new Map(outer),
              (end, later) => (done < node.min || end !== from) && round(done + 1, end, later),
            );
          if (done < node.min) return again();
          return node.greedy ? again() || then(from, now) : then(from, now) || again();
        };
        return round(0, at, held);
      }
      case 'Backreference': {
        const wanted = held.get(node.resolved as AST.Node) ?? '';
        const end = at + way * wanted.length;
        const fold = (part: string) => (pattern.ignoreCase ? part.toLowerCase() : part);
        return step() && fold(between(end)) === fold(wanted) && then(end, held);
      }
      case 'Assertion': {
        if (!('alternatives' in node)) return holdsAt(node, at) && then(at, held);
        let inside: Captures | undefined;
        any(node.alternatives, (_, now) => !!(inside = now), node.kind === 'lookahead' ? 1 : -1);
        return node.negate ? !inside && then(at, held) : !!inside && then(at, inside);
      }
      default:
        return holdsAt(node, way > 0 ? at : at - 1) && then(at + way, held);
    }
  }

  const tree = parseRegExpLiteral(pattern).pattern;
  for (let index = 0; index <= text.length; index++) {
    if (match(tree, 1, index, new Map(), () => true)) return { index, steps };
  }
  return { index: -1, steps };
}
