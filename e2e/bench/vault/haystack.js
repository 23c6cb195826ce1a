import { DatabaseSync } from '@photostructure/sqlite';
import pg from 'pg';

/**
 * Follows each stored token with copies, `factor` rows in all. A copy has the size and the terms of
 * its original, under a random id, fingerprint and hashes, and cannot be decrypted. The originals
 * are written again among the copies, so that they lie scattered over every table and index.
 */
const multiply = (factor, randomHex) => {
  const own = (column, copy) => `case when n = 0 then ${column} else ${copy} end`;
  const randomLike = (column) => `substr(${randomHex}, 1, length(${column}))`;
  const seq = own('seq', `seq || (1000000 + n)`);
  return `
    create temporary table originals as select * from tokens;
    create temporary table original_terms as select * from token_terms;
    create temporary table numbers as
      with recursive up(n) as (select 0 union all select n + 1 from up where n + 1 < ${factor})
      select n from up;
    delete from token_terms;
    delete from tokens;

    insert into tokens (seq, id, type, containers, metadata, fingerprint, created_by, created_at,
      key_version, ciphertext)
    select ${seq}, ${own('id', randomLike('id'))}, type, containers, metadata,
      ${own('fingerprint', randomLike('fingerprint'))}, created_by, created_at, key_version, ciphertext
    from originals cross join numbers order by 1;

    insert into token_terms (term, seq)
    select case when n = 0 or term like 'c%' then term
      else substr(term, 1, 1) || substr(${randomLike('term')}, 2) end, ${seq}
    from original_terms cross join numbers order by 2;

    insert into audit_log (id, actor_id, actor_type, entity_type, entity_id, operation, created_at)
    select seq, created_by, 'private', 'token', id, 'create', created_at
    from tokens where id not in (select id from originals);`;
};

const COUNT = 'select count(*) as total from tokens';

/** Multiplies the tokens of a stopped vault's SQLite `file`, and gives how many there then are. */
export function multiplyInSqlite(file, factor) {
  const db = new DatabaseSync(file);
  try {
    db.exec(`
      pragma foreign_keys = off;
      pragma cache_size = -2000000;
      begin; ${multiply(factor, 'lower(hex(randomblob(32)))')} commit;
      pragma wal_checkpoint(truncate);`);
    return db.prepare(COUNT).get().total;
  } finally {
    db.close();
  }
}

/** The same for the PostgreSQL database at `url`. */
export async function multiplyInPostgres(url, factor) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    // A replica checks no foreign keys.
    await client.query(`set session_replication_role = replica; set work_mem = '512MB'`);
    await client.query(multiply(factor, `encode(sha256(uuid_send(gen_random_uuid())), 'hex')`));
    // The server would otherwise do both while it is being measured.
    await client.query('vacuum analyze');
    await client.query('checkpoint');
    return Number((await client.query(COUNT)).rows[0].total);
  } finally {
    await client.end();
  }
}
