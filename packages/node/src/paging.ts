import type { Paged } from './options.js';

type Item = Record<string, unknown>;
type Page = Item[] | { data: Item[]; pagination?: { next?: string | null } };

interface Query {
  limit?: number;
  offset?: number;
}

const DEFAULT_LIMIT = 100;

/** These lists are bare arrays, as Fortanix has them. Each gives what asks for the next page. */
const AFTER_FULL_ARRAY: Partial<Record<string, (items: Item[], query: Query) => object>> = {
  listKeys: (items, { offset = 0 }) => ({ offset: offset + items.length }),
  listApprovals: (items) => ({ start: items.at(-1)?.request_id }),
};

function nextQuery(operation: string, page: Page, query: Query): Query | undefined {
  if (Array.isArray(page)) {
    const isFull = page.length >= (query.limit ?? DEFAULT_LIMIT);
    const next = isFull ? AFTER_FULL_ARRAY[operation]?.(page, query) : undefined;
    return next && { ...query, ...next };
  }
  const start = page.pagination?.next;
  return start ? ({ ...query, page: undefined, start } as Query) : undefined;
}

export function paged(
  operation: string,
  firstQuery: Query,
  read: (query: Query) => Promise<unknown>,
): Paged<unknown, unknown> {
  const first = read(firstQuery);
  async function* items(): AsyncGenerator<Item> {
    let query: Query | undefined = firstQuery;
    for (let reading = first; query;) {
      const page = (await reading) as Page;
      yield* Array.isArray(page) ? page : page.data;
      query = nextQuery(operation, page, query);
      if (query) reading = read(query);
    }
  }
  return Object.assign(first, { [Symbol.asyncIterator]: items });
}
