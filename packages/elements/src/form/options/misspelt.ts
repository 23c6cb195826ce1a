import { dashed } from './tag-options.js';

/** What an `<input>` takes and a field does not, and what to use in its place. */
const OF_INPUTS = new Map([
  ['pattern', 'validation'],
  ['minlength', 'validation'],
]);

/** Whether so many added, dropped, changed or swapped characters make one text of the other. */
function isWithin(edits: number, one: string, other: string): boolean {
  if (one === other) return true;
  if (edits === 0) return false;
  let at = 0;
  while (one[at] === other[at]) at++;
  const isSwap = one[at] === other[at + 1] && one[at + 1] === other[at];
  const skips = [[1, 0], [0, 1], [1, 1], ...(isSwap ? [[2, 2]] : [])];
  return skips.some(([here = 0, there = 0]) =>
    isWithin(edits - 1, one.slice(at + here), other.slice(at + there)),
  );
}

/**
 * What is wrong with an attribute that is none of a tag's `options`. Frameworks and extensions add
 * attributes of their own, so only one that comes near an option counts as a mistake.
 */
export function findMistake(attribute: string, options: string[]): string | undefined {
  const instead = OF_INPUTS.get(attribute);
  if (instead && options.includes(instead))
    return `Attribute "${attribute}" has no effect here. Use "${instead}".`;
  // Vue's and Alpine's `:value` is no misspelt `value`, and `data-` names are the page's own.
  if (!/^[a-z][a-z_-]*$/.test(attribute) || /^(data|[a-z]|hx|ng)-/.test(attribute))
    return undefined;
  // The one real attribute that comes near an option, `aria-label`.
  if (attribute === 'aria-level') return undefined;
  const bare = attribute.replace(/[_-]/g, '');
  const [meant] = (bare.length > 8 ? [0, 1, 2] : [0, 1]).flatMap((edits) =>
    options.filter((name) => isWithin(edits, bare, name.toLowerCase())),
  );
  return meant && `Attribute "${attribute}" is unknown. Did you mean "${dashed(meant)}"?`;
}
