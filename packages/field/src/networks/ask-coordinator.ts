import type { BinInfo } from '@cloister/rules';
import type { FieldEnvironment } from '../features.js';

/** For the coordinator to load and the vault to answer, together. */
const TIMEOUT_MS = 10_000;
const SEARCH_INTERVAL_MS = 50;

/** Has the coordinator look up six digits. It always settles, even if that frame is removed. */
export function askCoordinator(
  findDesks: FieldEnvironment['findDesks'],
  bin: string,
): Promise<BinInfo | null> {
  let deadline: ReturnType<typeof setTimeout>;
  let nextSearch: ReturnType<typeof setTimeout> | undefined;
  return new Promise<BinInfo | null>((resolve, reject) => {
    deadline = setTimeout(reject, TIMEOUT_MS, new Error('The look-up took too long.'));
    // A coordinator that is still loading cannot say when it is done: it cannot find the fields.
    const search = (): void => {
      const [desk] = findDesks();
      if (desk) desk.lookUpBin(bin, TIMEOUT_MS).then(resolve, reject);
      else nextSearch = setTimeout(search, SEARCH_INTERVAL_MS);
    };
    search();
  }).finally(() => {
    clearTimeout(deadline);
    clearTimeout(nextSearch);
  });
}
