import type { Compilable, CompiledQuery, QueryResult } from 'kysely';
import type { Reader, Transaction } from './database.js';

/** A value of a query, or a row of values. */
type Input = string | number | object;

/** Stands for a value while its query is built: an input, or one column of it. */
class Slot {
  constructor(
    private readonly index: number,
    private readonly column?: string,
  ) {}

  valueIn(inputs: readonly Input[]): unknown {
    const input = inputs[this.index];
    return this.column === undefined ? input : (input as Record<string, unknown>)[this.column];
  }
}

function slotsFor(input: Input, index: number): unknown {
  if (typeof input !== 'object') return new Slot(index);
  return Object.fromEntries(Object.keys(input).map((name) => [name, new Slot(index, name)]));
}

/** A longer list is rare, and its statement large. */
const MAX_KEPT_INPUTS = 128;

type Build<Db, Inputs extends Input[], Row> = (db: Db, ...inputs: Inputs) => Compilable<Row>;

function compileOnce<Db, Inputs extends Input[], Row>(
  build: Build<Db, Inputs, Row>,
): (db: Db, inputs: Inputs) => CompiledQuery<Row> {
  const kept = new Map<number, CompiledQuery<Row>>();

  return (db, inputs) => {
    if (inputs.length > MAX_KEPT_INPUTS) return build(db, ...inputs).compile();
    let query = kept.get(inputs.length);
    if (!query) {
      query = build(db, ...(inputs.map(slotsFor) as Inputs)).compile();
      kept.set(inputs.length, query);
    }
    const parameters = query.parameters.map((it) => (it instanceof Slot ? it.valueIn(inputs) : it));
    return { ...query, parameters };
  };
}

/**
 * Builds a query once for each number of inputs, as building costs more than SQLite takes to run
 * it. `build` gets stand-ins, which it may only pass on as values. Every call must give rows with
 * the same columns, and use the same engine.
 */
export function precompile<Db extends Reader, Inputs extends Input[], Row>(
  build: Build<Db, Inputs, Row>,
): (db: Db, ...inputs: Inputs) => Promise<QueryResult<Row>> {
  const compile = compileOnce(build);
  return (db, ...inputs) => db.executeQuery(compile(db, inputs));
}

/** How a transaction takes a blind statement, if its engine can put those off. */
export const blindWriters = new WeakMap<
  Transaction,
  (query: CompiledQuery) => Promise<void> | undefined
>();

/**
 * Like `precompile`, for a statement whose result no one looks at. It may run as late as the end of
 * its write, though before any later query of that. If it fails, the whole write does.
 */
export function precompileBlind<Inputs extends Input[]>(
  build: Build<Transaction, Inputs, unknown>,
): (tx: Transaction, ...inputs: Inputs) => Promise<unknown> | undefined {
  const compile = compileOnce(build);
  return (tx, ...inputs) => {
    const query = compile(tx, inputs);
    const write = blindWriters.get(tx);
    return write ? write(query) : tx.executeQuery(query);
  };
}
