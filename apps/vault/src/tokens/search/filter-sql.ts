import { sql, type RawBuilder } from 'kysely';
import { orderedIdFloor } from '../../platform/index.js';
import type { Filter, Lookup } from './filter.js';

type Sql = RawBuilder<unknown>;

/** Sorts after every character of a container's path. */
const AFTER_PATHS = '~';

/** Whether the current row of `tokens` passes. Null counts as false. */
export function testOf(filter: Filter): Sql {
  switch (filter.kind) {
    case 'and':
    case 'or': {
      if (filter.operands.length === 0) return sql.lit(filter.kind === 'and');
      const joined = sql.join(filter.operands.map(testOf), sql.raw(` ${filter.kind} `));
      // Only where precedence needs them: SQLite's parser has a stack of 100 entries.
      return filter.kind === 'or' ? sql`(${joined})` : joined;
    }
    case 'not':
      return sql`(${testOf(filter.operand)}) is not true`;
    case 'first': {
      const cases = filter.cases.map(
        (it) => sql`when ${testOf(it.when)} then ${sql.lit(it.outcome)}`,
      );
      return sql`case ${sql.join(cases, sql` `)} else false end`;
    }
    case 'term':
      // PostgreSQL may answer `exists` by first reading all of the term's rows.
      return sql`(select true from token_terms where term = ${filter.term} and seq = tokens.seq)`;
    case 'column':
      return sql`${sql.ref(filter.column)} = ${filter.value}`;
    case 'container': {
      // The column is a JSON list of lower-case paths, which have nothing that JSON escapes.
      const pattern = `%"${filter.path.replaceAll('_', '!_')}${filter.isPrefix ? '' : '"'}%`;
      return sql`containers like ${pattern} escape '!'`;
    }
    case 'time':
      return sql`${sql.ref(filter.field)} >= ${filter.from} and ${sql.ref(filter.field)} < ${filter.to}`;
    case 'id-prefix':
      return sql`substr(id, 1, length(${filter.prefix})) = ${filter.prefix}`;
  }
}

/** The table that answers `lookup`, and the first and last key to read of one of its indexes. */
function indexRangeOf(
  lookup: Lookup,
): [table: string, column: string, first: unknown, last: unknown] {
  switch (lookup.kind) {
    case 'term':
      return ['token_terms', 'term', lookup.term, lookup.term];
    case 'container':
      return [
        'token_terms',
        'term',
        lookup.term,
        lookup.term + (lookup.isPrefix ? AFTER_PATHS : ''),
      ];
    case 'column':
      return ['tokens', lookup.column, lookup.value, lookup.value];
    case 'time':
      return lookup.field === 'created_at'
        ? ['tokens', 'seq', orderedIdFloor(lookup.from), orderedIdFloor(lookup.to)]
        : ['tokens', lookup.field, lookup.from, lookup.to - 1];
  }
}

/**
 * Selects the `seq` of each token that passes. The order holds PostgreSQL to the index: with `=`
 * it would drop the order, and might scan the table in the hope of an early match.
 */
export function indexScanOf(lookup: Lookup): Sql {
  const [table, column, first, last] = indexRangeOf(lookup);
  return sql`select seq from ${sql.table(table)}
    where ${sql.ref(column)} between ${first} and ${last} order by ${sql.ref(column)}`;
}
