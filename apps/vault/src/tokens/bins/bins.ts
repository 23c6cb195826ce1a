import { matchBrand } from '@cloister/rules';
import { VaultError } from '../../platform/index.js';
import { createRangeIndex, type RangeIndex } from './range-index.js';
import { tableOf } from './range-table.js';
import type { BinRange } from './range.js';
import type { BinStore } from './store.js';

/** The ranges in force, held in memory so that showing a card takes no query. */
export interface Bins {
  find: RangeIndex;
  /** The ids of the networks that can carry a payment with a card that starts so. */
  networksOf(number: string): string[];
  /** Takes up a new import. It never rejects: on a failure, the ranges stay as they were. */
  refresh(): Promise<void>;
}

interface BinsOptions {
  store: BinStore;
  /** Ranges for the numbers that no imported range holds. */
  fallback?: readonly BinRange[];
  onError: (error: unknown) => void;
}

export function createBins({ store, fallback = [], onError }: BinsOptions): Bins {
  const findFallback = createRangeIndex(tableOf(fallback));
  let findImported: RangeIndex | undefined;
  let seenId: string | undefined;
  let refreshing: Promise<void> | undefined;
  let isFailing = false;

  async function load(): Promise<void> {
    const id = (await store.current())?.id;
    if (id === undefined) findImported = undefined;
    else if (id !== seenId) {
      const table = await store.read(id).catch((error: unknown) => {
        // Reading it again each second would not mend it.
        if (error instanceof VaultError && error.code === 'corrupt') seenId = id;
        throw error;
      });
      if (table) findImported = createRangeIndex(table);
    }
    seenId = id;
    isFailing = false;
  }

  function reportOnce(error: unknown): void {
    if (!isFailing) onError(error);
    isFailing = true;
  }

  const find: RangeIndex = (digits) => findImported?.(digits) ?? findFallback(digits);

  return {
    find,
    networksOf(number) {
      const brand = matchBrand(number).brand?.type;
      return [...new Set([...(brand ? [brand] : []), ...(find(number)?.facts.networks ?? [])])];
    },
    refresh: () =>
      (refreshing ??= load()
        .catch(reportOnce)
        .finally(() => (refreshing = undefined))),
  };
}
