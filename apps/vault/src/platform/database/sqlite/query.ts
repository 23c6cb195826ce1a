import type Libsql from 'libsql';

/** A statement, and what makes each of its rows fit to use. */
export interface Query {
  statement: Libsql.Statement;
  readRow: (row: unknown) => unknown;
}

const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;

const asBytesUnlessAscii = (column: string) =>
  `iif(${column} glob '*[^ -~]*', cast(${column} as blob), ${column}) as ${column}`;

/**
 * libsql aborts the process on text that is not UTF-8, which one flipped bit can make. So a select
 * hands over any text but plain ASCII as bytes, and we decode them. SQLite keeps the order of a
 * subquery that is the only source of a select with no order of its own.
 */
export function prepareQuery(connection: Libsql.Database, sql: string): Query {
  let statement: Libsql.Statement = connection.prepare(sql);
  const columns = sql.startsWith('select ') ? statement.columns() : [];
  const texts = new Set(
    columns.filter(({ type }) => type?.toLowerCase() === 'text').map(({ name }) => name),
  );
  if (texts.size > 0) {
    const list = columns.map(({ name }) =>
      texts.has(name) ? asBytesUnlessAscii(quoted(name)) : quoted(name),
    );
    statement = connection.prepare(`select ${list.join(', ')} from (${sql})`);
  }

  function readRow(row: unknown): unknown {
    const values = row as Record<string, unknown>;
    for (const [name, value] of Object.entries(values)) {
      // libsql returns a blob as an ArrayBuffer, which neither it nor `node:crypto` takes back.
      if (!(value instanceof ArrayBuffer)) continue;
      const bytes = Buffer.from(value);
      values[name] = texts.has(name) ? bytes.toString() : bytes;
    }
    return values;
  }

  return { statement, readRow };
}
