import { sql } from 'kysely';
import type { Database } from '../../../platform/database/database.js';
import { orderedIdFloor } from '../../../platform/database/ordered-id.js';
import type { Terms } from '../../records/terms.js';

/**
 * Stores `count` simulated cards, all alike and all made at `time`, for a search to wade through.
 * They are written in SQL for speed, and cannot be decrypted.
 */
export async function addCrowd(database: Database, terms: Terms, count: number, time: number) {
  const floor = orderedIdFloor(time);
  await database.write((tx) =>
    sql`
      with recursive numbers(n) as (
        select 10000001 union all select n + 1 from numbers where n < ${10_000_000 + count}
      )
      insert into tokens (seq, id, type, containers, metadata, fingerprint, created_by,
        created_at, key_version, ciphertext)
      select ${floor} || n, ${floor} || n, 'card', '["/pci/high/"]', '{"plan":"free"}', 'f' || n,
        'importer', ${time}, 1, ${Buffer.alloc(200)}
      from numbers`.execute(tx),
  );
  const shared = [terms.containerTerm('/pci/high/'), terms.metadataTerm('plan', 'free')];
  for (const term of [...shared, sql`'d' || seq`]) {
    await database.write((tx) =>
      sql`insert into token_terms (term, seq)
        select ${term}, seq from tokens where seq >= ${floor} and created_at = ${time}`.execute(tx),
    );
  }
}
