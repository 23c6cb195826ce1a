import { periodOf, type Period } from '../../platform/index.js';
import { ALL_TIME, type Term, type TextField, type TimeField } from './query.js';
import type { Scanner } from './scanner.js';

const FIELD = /(?:\\.|[^\s():"\\])+(?=:)/sy;
const QUOTED = /"(?:\\.|[^"\\])*"/sy;
const BARE = /(?:\\.|[^\s()"\\])+/sy;
const BARE_BOUND = /[^\s()"\]}]+/y;
const CONTAINER = /^(?:\/(?:[\w-]+\/)*|(?:\/[\w/-]*)?\*)$/;
const METADATA = /^metadata\.(?=.)/is;

const withoutEscapes = (text: string): string => text.replace(/\\(.)/gs, '$1');

function readValue(scanner: Scanner, bare = BARE): string {
  const quoted = scanner.take(QUOTED)?.slice(1, -1);
  if (scanner.sees(/"/y) && quoted === undefined) throw scanner.error('This quote is not closed.');
  if (scanner.sees(/[[{]/y) && quoted === undefined) {
    throw scanner.error('Only created_at and modified_at take a range. Quote other values.');
  }
  const value = quoted ?? scanner.take(bare);
  if (value === undefined) throw scanner.error('Expected a value. Quote it if it has spaces.');
  return withoutEscapes(value);
}

/** A * that matched only itself would look like a search that found nothing. */
function readExactValue(scanner: Scanner): string {
  if (scanner.take(/(?:\\.|[^\s()"\\*])*(?=\*)/sy) === undefined) return readValue(scanner);
  throw scanner.error('Only a container may end in a wildcard. Quote a value that has a *.');
}

function readContainer(scanner: Scanner): Term {
  const start = scanner.index;
  const path = readValue(scanner).toLowerCase();
  if (!CONTAINER.test(path)) {
    throw scanner.error(
      'Expected a container such as /pci/high/, or a prefix such as /pci/*.',
      start,
    );
  }
  return { kind: 'container', path: path.replace('*', ''), isPrefix: path.endsWith('*') };
}

/** Gives undefined for `*`. */
function readDate(scanner: Scanner): Period | undefined {
  const start = scanner.index;
  const text = readValue(scanner, BARE_BOUND);
  const period = periodOf(text);
  if (period || text === '*') return period;
  throw scanner.error('Expected a date such as 2030-01-31 or 2030-01-31T12:00:00Z, or *.', start);
}

function readPeriod(scanner: Scanner): Period {
  const opening = scanner.take(/[[{]/y);
  if (!opening) return readDate(scanner) ?? ALL_TIME;
  const first = readDate(scanner.skipSpace());
  if (!scanner.skipSpace().take(/TO\b/iy)) throw scanner.error('Expected TO.');
  const last = readDate(scanner.skipSpace());
  const closing = scanner.skipSpace().take(/[\]}]/y);
  if (!closing) throw scanner.error('Expected ] or } to close the range.');
  return {
    from: first?.[opening === '[' ? 'from' : 'to'] ?? ALL_TIME.from,
    to: last?.[closing === ']' ? 'to' : 'from'] ?? ALL_TIME.to,
  };
}

type ValueReader = (scanner: Scanner) => Term;

const text = (field: TextField): [string, ValueReader] => [
  field,
  (scanner) => ({ kind: 'text', field, value: readExactValue(scanner) }),
];

const time = (field: TimeField): [string, ValueReader] => [
  field,
  (scanner) => ({ kind: 'time', field, ...readPeriod(scanner) }),
];

const FIELDS = new Map([
  text('id'),
  text('type'),
  text('data'),
  text('fingerprint'),
  ['container', readContainer],
  text('created_by'),
  time('created_at'),
  text('modified_by'),
  time('modified_at'),
]);

/** Reads one `field:value`. */
export function readTerm(scanner: Scanner): Term {
  const start = scanner.index;
  const field = withoutEscapes(scanner.take(FIELD) ?? '');
  if (!field) throw scanner.error('Expected a term, as field:value.');
  scanner.take(/:/y);
  if (METADATA.test(field)) {
    return { kind: 'metadata', key: field.replace(METADATA, ''), value: readExactValue(scanner) };
  }
  const read = FIELDS.get(field.toLowerCase());
  if (read) return read(scanner);
  const names = [...FIELDS.keys()].join(', ');
  throw scanner.error(`There is no such field. Use ${names} or metadata.<key>.`, start);
}
