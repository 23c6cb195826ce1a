import { toAsciiDigits } from './digits.js';
import { refuse, type CaretText, type Edit } from './edit.js';

/** One entry per position: a RegExp restricts what may be typed there, a string is filled in. */
export type Mask = readonly (RegExp | string)[];

/** `search` ignores `lastIndex`, so a pattern with the `g` or `y` flag keeps no state. */
export function isMatch(pattern: RegExp, text: string): boolean {
  return text.search(pattern) >= 0;
}

/** A pattern such as `/\d?/` finds an empty match in any character, which is not to take it. */
function takes(slot: RegExp, character: string): boolean {
  const isSwallowed = (): boolean => character.replace(new RegExp(slot), '') === '';
  return isMatch(slot, '') ? isSwallowed() : isMatch(slot, character);
}

/** How many positions must be filled: not the last ones that match nothing, nor their literals. */
export function requiredLength(mask: Mask): number {
  const slots = mask.flatMap((entry, position) =>
    entry instanceof RegExp ? { end: position + 1, isOptional: isMatch(entry, '') } : [],
  );
  if (!slots.at(-1)?.isOptional) return mask.length;
  return slots.filter(({ isOptional }) => !isOptional).at(-1)?.end ?? 0;
}

/** Drops the literals that lead up to an optional position which was left empty. */
export function withoutLooseEnd(mask: Mask, text: string): string {
  const characters = Array.from(text);
  const isLoose = (): boolean =>
    characters.length > requiredLength(mask) && typeof mask[characters.length - 1] === 'string';
  if (characters.length < mask.length) while (isLoose()) characters.pop();
  return characters.join('');
}

/** Splits longer strings, so that each entry stands for one character. */
export function positionsOf(mask: Mask): Mask {
  return mask.flatMap<RegExp | string>((entry) =>
    typeof entry === 'string' ? Array.from(entry) : entry,
  );
}

/** How many of the leading characters are where the mask wants them. */
export function fittingLength(mask: Mask, characters: readonly string[]): number {
  const misfit = characters.findIndex((character, position) => {
    const entry = mask[position];
    return entry instanceof RegExp ? !takes(entry, character) : entry !== character;
  });
  return misfit < 0 ? characters.length : misfit;
}

/** Whether the mask put the character at `index` of `text` there, as opposed to the user. */
export function isLiteralAt(mask: Mask, text: string, index: number): boolean {
  const position = Array.from(text.slice(0, index)).length;
  return typeof mask[position] === 'string' && position < fittingLength(mask, Array.from(text));
}

/** The character as `slot` accepts it: as typed, in its ASCII form, or in the other case. */
function spellFor(slot: RegExp, character: string): string | undefined {
  const plain = toAsciiDigits(character.normalize('NFKC'));
  return [character, plain, plain.toUpperCase(), plain.toLowerCase()].find(
    (spelling) => /^.$/u.test(spelling) && takes(slot, spelling),
  );
}

/** The literals that come next after `filled` positions, and the slot that follows them. */
function lookAhead(mask: Mask, filled: number): { literals: string[]; slot?: RegExp } {
  const literals: string[] = [];
  for (const entry of mask.slice(filled)) {
    if (entry instanceof RegExp) return { literals, slot: entry };
    literals.push(entry);
  }
  return { literals };
}

/**
 * Adds new characters, dropping those that the mask has no use for. A character can pass for both
 * a literal and a slot, like the 1 of `+1 (___)`: `preferLiterals` settles that.
 */
function insert(
  mask: Mask,
  start: string[],
  characters: string[],
  preferLiterals: boolean,
): string[] {
  const result = [...start];
  for (const character of characters) {
    const { literals, slot } = lookAhead(mask, result.length);
    const literalIndex = literals.indexOf(character);
    const spelling = slot && spellFor(slot, character);
    if (literalIndex === 0 || (literalIndex > 0 && (preferLiterals || !spelling))) {
      result.push(...literals.slice(0, literalIndex + 1));
    } else if (spelling) {
      result.push(...literals, spelling);
    } else if (!slot && /[\p{L}\p{N}]/u.test(character)) {
      // Cutting a paste short could turn a wrong value into a valid one, so the excess stays.
      result.push(...literals, character);
    }
  }
  return result;
}

/** Moves up the characters behind the caret. Those that no longer fit stay, for the user to mend. */
function reflow(mask: Mask, start: string[], characters: string[]): string[] {
  const result = [...start];
  for (const [index, character] of characters.entries()) {
    const { literals, slot } = lookAhead(mask, result.length);
    if (!slot || !takes(slot, character)) return [...result, ...characters.slice(index)];
    result.push(...literals, character);
  }
  return result;
}

/** Formats an edit. `mask` has one entry per character. */
export function applyMask(mask: Mask, edit: Edit): CaretText {
  const previous = Array.from(edit.previous);
  const previousFit = fittingLength(mask, previous);
  const head = Array.from(edit.text.slice(0, edit.caret));
  const tail = Array.from(edit.text.slice(edit.caret));

  // The untouched ends are known to be literals or slots; only what is new needs a guess.
  let kept = 0;
  while (kept < Math.min(head.length, previousFit) && head[kept] === previous[kept]) kept++;
  const tailStart = previous.length - tail.length;
  const isLiteral = (position: number): boolean =>
    position < previousFit && typeof mask[position] === 'string';
  const typedTail = tail.filter((_, index) => !isLiteral(tailStart + index));

  const layOut = (preferLiterals: boolean): { front: string[]; all: string[] } => {
    const front = insert(mask, head.slice(0, kept), head.slice(kept), preferLiterals);
    return { front, all: reflow(mask, front, typedTail) };
  };
  let { front, all } = layOut(false);
  if (all.length > mask.length) {
    if (edit.kind === 'type' && all.length > previous.length) return refuse(edit);
    ({ front, all } = layOut(true));
  }

  const isOnlyLiterals =
    all.length <= lookAhead(mask, 0).literals.length && fittingLength(mask, all) === all.length;
  if (isOnlyLiterals && edit.kind !== 'type') return { text: '', caret: 0 };
  const { literals, slot } = lookAhead(mask, all.length);
  const closing = slot || fittingLength(mask, all) < all.length ? [] : literals;
  return { text: [...all, ...closing].join(''), caret: front.join('').length };
}
