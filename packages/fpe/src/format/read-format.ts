import { FormatError, readAt, type Path } from '../errors.js';
import { mapSteps, type Steps } from '../steps.js';
import { Alphabet, codesOf } from './alphabet.js';
import { checkCompound, checkPart, readDateRule, readNumberRule } from './constraints.js';
import { SCHEMAS, type CompoundFormat, type PartFormat, type Ranges } from './format.js';
import type { Compound, Node, Part } from './tree.js';

const MAX_DEPTH = 16;
const MAX_NODES = 500;
const SURROGATES = new Alphabet([[0xd800, 0xdfff]]);

/** What a node takes from those above it. */
interface Scope {
  path: Path;
  depth: number;
  isPreserved: boolean;
  isMasked: boolean;
  tally: { nodes: number };
}

function readAlphabet(ranges: Ranges, path: Path): Alphabet {
  const spans = ranges.map((range) => codesOf(range.join('')) as [number, number]);
  for (const [index, span] of spans.entries()) {
    const own = new Alphabet([span]);
    const refuse = (message: string) => new FormatError([...path, index], message);
    if (span[0] > span[1]) throw refuse('Must go from the lower character to the higher.');
    if (own.findShared(SURROGATES)) throw refuse('Must leave out U+D800 to U+DFFF.');
    if (own.findShared(new Alphabet(spans.slice(0, index))) !== undefined)
      throw refuse('Overlaps an earlier range.');
  }
  return new Alphabet(spans);
}

function checkOrder(path: Path, unit: string, least: number, most: number): void {
  if (least > most) throw new FormatError([...path, `min_${unit}`], `Is above max_${unit}.`);
}

function readPart(format: PartFormat, { path, isPreserved, isMasked }: Scope): Part {
  const { cipher_char_set, keep_range = false, min_length, max_length, constraints = {} } = format;
  checkOrder(path, 'length', min_length, max_length);
  const plain = readAlphabet(format.char_set, [...path, 'char_set']);
  const cipherPath = [...path, 'cipher_char_set'];
  const cipher = cipher_char_set ? readAlphabet(cipher_char_set, cipherPath) : plain;
  if (cipher_char_set && keep_range)
    throw new FormatError(cipherPath, 'Cannot go with keep_range.');
  if (cipher.size !== plain.size)
    throw new FormatError(cipherPath, `Must have ${plain.size} characters, as char_set has.`);

  const { date, integer = false } = constraints;
  return checkPart({
    kind: 'part',
    path,
    plain,
    cipher,
    minLength: min_length,
    maxLength: max_length,
    preserve: isPreserved ? 'all' : (format.preserve ?? []),
    mask: isMasked ? 'all' : (format.mask ?? []),
    rule: readNumberRule(constraints, path),
    dateField: date,
    keepsRange: keep_range,
    isInteger: integer || (date !== undefined && date !== 'year' && min_length < max_length),
  });
}

function* readCompound(
  kind: Compound['kind'],
  format: CompoundFormat,
  scope: Scope,
): Steps<Compound> {
  const { path } = scope;
  const { min_length = 0, max_length = Infinity, constraints = {} } = format;
  const { min_repetitions = 0, max_repetitions = Infinity } = 'multiple' in format ? format : {};
  checkOrder(path, 'length', min_length, max_length);
  checkOrder(path, 'repetitions', min_repetitions, max_repetitions);

  const readChild = (child: unknown, ...place: Path) =>
    readNode(child, {
      path: [...path, kind, ...place],
      depth: scope.depth + 1,
      isPreserved: scope.isPreserved || format.preserve === true,
      isMasked: scope.isMasked || format.mask === true,
      tally: scope.tally,
    });
  const children =
    'multiple' in format
      ? [yield* readChild(format.multiple)]
      : yield* mapSteps('or' in format ? format.or : format.concat, (child, index) =>
          readChild(child, index),
        );

  const compound = {
    kind,
    path,
    children,
    minLength: min_length,
    maxLength: max_length,
    minCount: min_repetitions,
    maxCount: max_repetitions,
  };
  const rule = readNumberRule(constraints, path) ?? readDateRule(constraints.date, compound);
  return checkCompound({ ...compound, rule });
}

function* readNode(given: unknown, scope: Scope): Steps<Node> {
  yield;
  const { path, depth, tally } = scope;
  if (depth > MAX_DEPTH || ++tally.nodes > MAX_NODES)
    throw new FormatError(path, `A format has at most ${MAX_NODES} nodes and ${MAX_DEPTH} levels.`);

  const kinds = Object.keys(SCHEMAS) as (keyof typeof SCHEMAS)[];
  const kind = kinds.find((key) => typeof given === 'object' && given !== null && key in given);
  if (!kind) throw new FormatError(path, `Must be an object with one of: ${kinds.join(', ')}.`);
  if (kind === 'char_set') return readPart(readAt(path, SCHEMAS.char_set, given), scope);
  if (kind !== 'literal')
    return yield* readCompound(kind, readAt<CompoundFormat>(path, SCHEMAS[kind], given), scope);
  const { literal } = readAt(path, SCHEMAS.literal, given);
  return { kind, choices: [...new Set(literal)].map(codesOf) };
}

/** Checks a format from outside, and throws a `FormatError` for the first thing wrong with it. */
export function readFormat(given: unknown, path: Path): Steps<Node> {
  const scope = { path, depth: 1, isPreserved: false, isMasked: false, tally: { nodes: 0 } };
  return readNode(given, scope);
}
