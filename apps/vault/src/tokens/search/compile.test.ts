import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startVault } from '../../../test/support/harness.js';
import { openKeyring } from '../../platform/keyring/keyring.js';
import { createTerms } from '../records/terms.js';
import { compile } from './compile.js';
import { parseQuery } from './parse.js';
import { findMatches } from './queries.js';
import { CONTAINERS, grants, KEYS, print, queries, WORDS } from './test-support/arbitraries.js';
import { evaluate, type PlainToken } from './test-support/evaluate.js';

const word = fc.constantFrom(...WORDS);
const drafts = fc.record({
  alias: fc.constantFrom(undefined, 'alias', 'Alias', 'ÄLIAS'),
  data: fc.oneof(fc.tuple(word, word), fc.constant('123-45-6789')),
  containers: fc.uniqueArray(fc.constantFrom(...CONTAINERS), { minLength: 1, maxLength: 2 }),
  metadata: fc.dictionary(fc.constantFrom(...KEYS), word),
  actor: fc.constantFrom('backend', 'revealer'),
  fate: fc.constantFrom('kept', 'kept', 'patched', 'patched', 'expired', 'deleted'),
});

/** Stores random tokens through the API, a millisecond apart, and gives them newest first. */
async function fill(vault, seed: number): Promise<PlainToken[]> {
  const tokens: PlainToken[] = [];
  for (const [index, draft] of fc.sample(drafts, { seed, numRuns: 40 }).entries()) {
    const { alias, data, containers, metadata, fate } = draft;
    const isPair = Array.isArray(data);
    const filing = { containers, metadata };
    const created = await vault[draft.actor].post('/tokens', {
      id: alias && `${alias}-${index}`,
      type: isPair ? 'token' : 'social_security_number',
      data,
      search_indexes: isPair ? ['{{ data[0] }}', '{{ data[1] }}'] : ['ada'],
      expires_at: fate === 'expired' ? new Date(vault.now() + 1).toISOString() : undefined,
      ...(fate === 'patched' ? { containers: ['/a/'] } : filing),
    });
    expect(created.statusCode).toBe(201);
    vault.advance(1);
    const url = `/tokens/${encodeURIComponent(created.json().id)}`;
    const token = (fate === 'patched' ? await vault.revealer.patch(url, filing) : created).json();
    const times = Object.entries<string>(token)
      .filter(([name, value]) => name.endsWith('_at') && value)
      .map(([name, value]) => [name, Date.parse(value)]);
    if (fate === 'deleted') await vault.backend.delete(url);
    else
      tokens.unshift({
        ...token,
        ...filing,
        ...Object.fromEntries(times),
        data: isPair ? data : ['ada'],
      });
  }
  return tokens;
}

test.each([1, 2])('the SQL finds what the plain evaluator does (seed %i)', async (seed) => {
  const vault = await startVault();
  const tokens = await fill(vault, seed);
  const terms = createTerms(await openKeyring(vault.database, vault.storage.masterKey, vault.now));
  const valuesOf = (field) => tokens.flatMap((token) => token[field] ?? []);
  const fields = ['id', 'type', 'fingerprint', 'created_by', 'modified_by'];
  const values = Object.fromEntries(fields.map((field) => [field, valuesOf(field)]));
  let telling = 0;

  const property = fc.asyncProperty(
    queries(values, valuesOf('created_at')),
    grants(values.id),
    // Small budgets take so few tokens down every path of the planner.
    fc.constantFrom([], [2, 8], [5, 20], [250]),
    fc.record({ limit: fc.integer({ min: 1, max: 12 }), offset: fc.oneof(fc.nat(2), fc.nat(20)) }),
    async (query, caller, budgets, { limit, offset }) => {
      const expected = evaluate(query, tokens, caller, vault.now()).map(({ id }) => id);
      const filter = compile(terms, parseQuery(print(query)), caller, 'token:search');
      const matches = findMatches(vault.database, filter, vault.now(), { budgets, stride: 12 });
      const rows = await matches.rows({ limit, offset });
      const rest = await matches.rows({ limit: tokens.length, before: rows.at(-1)?.seq });

      expect(await matches.count()).toBe(expected.length);
      expect(rows.map(({ id }) => id)).toEqual(expected.slice(offset, offset + limit));
      expect(rest.map(({ id }) => id)).toEqual(expected.slice(rows.length && offset + limit));
      if (expected.length > 0) telling++;
    },
  );
  await fc.assert(property, { seed, numRuns: 200 });
  expect(telling).toBeGreaterThan(60);
});
