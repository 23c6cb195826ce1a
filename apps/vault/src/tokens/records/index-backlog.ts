// A large batch has more search terms than one write could store without holding up every other.
// Its write lists them, and short ones then move them into the index.

import { precompileBlind, rest, type Database, type Transaction } from '../../platform/index.js';

/** The most terms that one write puts in the index. */
export const TERMS_PER_WRITE = 300;
const TOKENS_PER_LOOK = 100;

export const insertTerms = precompileBlind((tx: Transaction, seq: string, ...terms: string[]) =>
  tx.insertInto('token_terms').values(terms.map((term) => ({ term, seq }))),
);

export const insertInBacklog = precompileBlind((tx: Transaction, seq: string, terms: string) =>
  tx.insertInto('unindexed_tokens').values({ seq, terms }),
);

/** In this order, so that a vault that is indexing the token has either finished or finds nothing. */
export async function deleteTerms(tx: Transaction, seq: string): Promise<void> {
  await tx.deleteFrom('unindexed_tokens').where('seq', '=', seq).execute();
  await tx.deleteFrom('token_terms').where('seq', '=', seq).execute();
}

async function index(tx: Transaction, seqs: string[]): Promise<void> {
  const taken = tx.deleteFrom('unindexed_tokens').where('seq', 'in', seqs).returningAll();
  for (const { seq, terms } of await taken.execute())
    await insertTerms(tx, seq, ...(JSON.parse(terms) as string[]));
}

/** Indexes the tokens that are waiting now. Several vaults may do this at once. */
export async function indexBacklog(database: Database): Promise<void> {
  const backlog = database.reader.selectFrom('unindexed_tokens');
  const last = await backlog.select('seq').orderBy('seq', 'desc').limit(1).executeTakeFirst();
  if (!last) return;
  const oldest = backlog.selectAll().where('seq', '<=', last.seq).orderBy('seq');
  for (;;) {
    await rest();
    let terms = 0;
    const seqs = (await oldest.limit(TOKENS_PER_LOOK).execute())
      .filter((row, at) => (terms += row.terms.split(',').length) <= TERMS_PER_WRITE || at === 0)
      .map(({ seq }) => seq);
    if (seqs.length === 0) return;
    await database.write((tx) => index(tx, seqs));
  }
}
