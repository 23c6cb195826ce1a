import { FormatError, type Path } from '../errors.js';
import { ZERO } from './alphabet.js';
import type { CompoundFormat, PartFormat } from './format.js';
import {
  dateNumber,
  nodesOf,
  partsOf,
  selectsAny,
  type Compound,
  type DateRule,
  type Node,
  type NumberRule,
  type Part,
} from './tree.js';

/** Bounds are found by halving, whose cost grows with the number's length. */
const MAX_BOUNDED_DIGITS = 40;

const DATE_FIELDS = {
  dmy_date: 'day, month, year',
  month_day_date: 'day, month',
  month_year_date: 'month, year',
};

type Constraints = NonNullable<(PartFormat | CompoundFormat)['constraints']>;
type DateConstraint = NonNullable<CompoundFormat['constraints']>['date'];

const refuse = (path: Path, message: string) => new FormatError([...path, 'constraints'], message);

export function readNumberRule(constraints: Constraints, path: Path): NumberRule | undefined {
  const { luhn_check: hasLuhn = false, num_gt, num_lt, num_ne = [], date } = constraints;
  const isInteger = 'integer' in constraints && constraints.integer;
  const isBounded = num_gt !== undefined || num_lt !== undefined || num_ne.length > 0;
  if (!hasLuhn && !isBounded && !isInteger) return undefined;
  if (date) throw refuse(path, 'A date takes no other constraint.');
  if (hasLuhn && isInteger) throw refuse(path, 'Give either integer or luhn_check.');

  const least = BigInt(num_gt ?? -1) + 1n;
  const most = num_lt === undefined ? undefined : BigInt(num_lt) - 1n;
  if (most !== undefined && most < least) throw refuse(path, 'No number is within these bounds.');
  const except = [...new Set(num_ne)].sort((a, b) => a - b).map(BigInt);
  return { kind: 'number', hasLuhn, least, most, except };
}

/** The date fields that every match of `node` has exactly once. */
function certainFieldsOf(node: Node): string[] {
  if (node.kind === 'part') return node.dateField ? [node.dateField] : [];
  return node.kind === 'concat' ? node.children.flatMap(certainFieldsOf) : [];
}

export function readDateRule(date: DateConstraint, node: Compound): DateRule | undefined {
  if (!date) return undefined;
  const [name, ...others] = Object.keys(date) as (keyof typeof DATE_FIELDS)[];
  if (!name || others.length > 0)
    throw refuse(node.path, `A date needs one of: ${Object.keys(DATE_FIELDS).join(', ')}.`);

  const all = partsOf(node).flatMap(({ dateField }) => dateField ?? []);
  if ([all, certainFieldsOf(node)].some((fields) => fields.sort().join(', ') !== DATE_FIELDS[name]))
    throw refuse(
      node.path,
      `A ${name} is a concat with one part for each of: ${DATE_FIELDS[name]}.`,
    );

  const { after, before } = date[name] ?? {};
  const bounds = {
    after: after ? dateNumber(after) : -Infinity,
    before: before ? dateNumber(before) : Infinity,
  };
  if (bounds.after >= bounds.before) throw refuse(node.path, '"after" must precede "before".');
  return { kind: 'date', ...bounds };
}

function mostDigitsIn(node: Node): number {
  if (node.kind === 'literal') return 0;
  if (node.kind === 'part') return node.maxLength;
  const each = node.children.map(mostDigitsIn);
  const once = node.kind === 'or' ? Math.max(...each) : each.reduce((sum, it) => sum + it);
  return Math.min(node.maxLength, node.kind === 'multiple' && once ? once * node.maxCount : once);
}

function checkDigits(node: Part | Compound): void {
  const isDigits = ({ plain, cipher }: Part) =>
    [plain, cipher].every(({ spans }) => spans.join() === `${ZERO},${ZERO + 9}`);
  if (!partsOf(node).every(isDigits))
    throw refuse(node.path, 'These constraints need the char_set [["0", "9"]].');

  const { rule } = node;
  const isLuhnOnly =
    rule?.kind === 'number' && rule.hasLuhn && !rule.least && rule.most === undefined;
  if (!isLuhnOnly && mostDigitsIn(node) > MAX_BOUNDED_DIGITS)
    throw refuse(node.path, `A number with bounds has at most ${MAX_BOUNDED_DIGITS} digits.`);
}

export function checkPart(part: Part): Part {
  const { path, dateField, minLength, maxLength, preserve } = part;
  if (part.rule || dateField) checkDigits(part);
  if ((dateField || part.isInteger) && preserve !== 'all' && selectsAny(preserve))
    throw new FormatError([...path, 'preserve'], 'Must be "all" or absent on such a part.');
  if (dateField === 'year' && (minLength < 2 || maxLength > 4))
    throw refuse(path, 'A year has 2 to 4 digits.');
  if (dateField && dateField !== 'year' && (minLength < 1 || maxLength !== 2))
    throw refuse(path, `A ${dateField} has a min_length of 1 or 2, and a max_length of 2.`);
  if (part.isInteger && minLength < 1) throw refuse(path, 'An integer has at least one digit.');
  return part;
}

export function checkCompound(node: Compound): Compound {
  const { path, rule } = node;
  const parts = partsOf(node);
  if (parts.some((it) => it.isInteger) && (node.minLength > 0 || node.maxLength < Infinity))
    throw new FormatError(path, 'Can have no length limits, as a token of it may change length.');
  if (!rule) return node;

  const hasInnerRule = nodesOf(node).some((it) => it !== node && 'rule' in it && it.rule);
  if (hasInnerRule || (rule.kind === 'number' && parts.some((it) => it.dateField)))
    throw refuse(path, 'The parts under these constraints can have none of their own.');
  if (rule.kind === 'number') checkDigits(node);
  return node;
}
