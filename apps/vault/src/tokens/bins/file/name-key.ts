/** A name without its case, accents, spacing and punctuation, for looking it up in a table. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Maps the key of each id, and of each of its other names, to the id. */
export function byName<Id extends string>(names: Record<Id, readonly string[]>): Map<string, Id> {
  const entries = Object.entries(names) as [Id, readonly string[]][];
  return new Map(
    entries.flatMap(([id, others]) => [id, ...others].map((name) => [nameKey(name), id] as const)),
  );
}
