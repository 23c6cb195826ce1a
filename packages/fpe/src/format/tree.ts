import type { Path } from '../errors.js';
import type { Alphabet } from './alphabet.js';
import type { Selection } from './format.js';

export type DateField = 'year' | 'month' | 'day';

/** What the digits under a node must satisfy, read as one number. The bounds are inclusive. */
export interface NumberRule {
  kind: 'number';
  hasLuhn: boolean;
  least: bigint;
  most: bigint | undefined;
  except: readonly bigint[];
}

/** The bounds are exclusive, and written as `year * 10,000 + month * 100 + day`. */
export interface DateRule {
  kind: 'date';
  after: number;
  before: number;
}

interface Sized {
  path: Path;
  minLength: number;
  maxLength: number;
}

export interface Part extends Sized {
  kind: 'part';
  plain: Alphabet;
  cipher: Alphabet;
  preserve: Selection;
  mask: Selection;
  rule?: NumberRule;
  dateField?: DateField;
  /** A number with no leading zero, whose token may have another length. */
  isInteger: boolean;
  /** Each character of its token is in the same range as that of its value. */
  keepsRange: boolean;
}

export interface Literal {
  kind: 'literal';
  choices: readonly (readonly number[])[];
}

export interface Compound extends Sized {
  kind: 'concat' | 'or' | 'multiple';
  children: readonly Node[];
  /** How often a `multiple` repeats its child. */
  minCount: number;
  maxCount: number;
  rule?: NumberRule | DateRule;
}

/** A format that has been checked. */
export type Node = Part | Literal | Compound;

/** `node` and all below it, in order. */
export function nodesOf(node: Node): Node[] {
  return 'children' in node ? [node, ...node.children.flatMap(nodesOf)] : [node];
}

export const partsOf = (node: Node): Part[] => nodesOf(node).filter((it) => it.kind === 'part');

export function isSelected(selection: Selection, index: number, length: number): boolean {
  return selection === 'all' || selection.includes(index) || selection.includes(index - length);
}

export const selectsAny = (selection: Selection): boolean => selection.length > 0;

/** A date with no year may be 29 February, and one with no day is the first of its month. */
export function dateNumber({
  year = 0,
  month = 1,
  day = 1,
}: Partial<Record<DateField, number>>): number {
  return year * 10_000 + month * 100 + day;
}
