import { describe, expect, it, vi } from 'vitest';
import { openTestDatabase } from '../../../test/support/harness.js';
import type { Reader, Transaction } from './database.js';
import { precompile } from './precompile.js';

const rowOf = (id: string, expires_at = 0) => ({
  id,
  expires_at,
  key_version: 1,
  ciphertext: Buffer.from(id),
});

const prepareInsert = () =>
  precompile((tx: Transaction, ...rows: ReturnType<typeof rowOf>[]) =>
    tx.insertInto('security_codes').values(rows),
  );

const select = (db: Reader, time: number, ...ids: string[]) =>
  db
    .selectFrom('security_codes')
    .selectAll()
    .where('id', 'in', ids)
    .where('key_version', '=', 1)
    .where('expires_at', '>=', time)
    .orderBy('id');

/** One engine gives bytes as a Buffer, and the other as a plain Uint8Array. */
const rowsOf = ({ rows }) =>
  rows.map((row) => ({ ...row, ciphertext: Buffer.from(row.ciphertext) }));

describe('a precompiled query', () => {
  it("is built once for each length, and runs with each call's own values", async () => {
    const { write, reader } = await openTestDatabase();
    const [insert, build] = [prepareInsert(), vi.fn(select)];
    const find = precompile(build);
    const [a, b, c] = [rowOf('a', 1), rowOf("b'?$1", 2), rowOf('c', 3)];
    const { id, ...reordered } = c;
    for (const row of [a, b, { ...reordered, id }]) await write((tx) => insert(tx, row));

    expect(rowsOf(await find(reader, 0, a.id, b.id))).toEqual([a, b]);
    expect(rowsOf(await find(reader, 3, b.id, c.id))).toEqual([c]);
    expect(rowsOf(await find(reader, 0, b.id))).toEqual([b]);
    expect(build).toHaveBeenCalledTimes(2);
  });

  it('takes more inputs than it keeps a statement for', async () => {
    const { write, reader } = await openTestDatabase();
    const rows = Array.from({ length: 200 }, (_, n) => rowOf(String(100 + n)));
    await write((tx) => prepareInsert()(tx, ...rows));
    const found = await precompile(select)(reader, 0, ...rows.map(({ id }) => id));
    expect(rowsOf(found)).toEqual(rows);
  });
});
