import { codeOf } from '../../../errors/setup-error.js';

/** One try that failed. */
export interface Miss {
  /** The host's place in the URL's list, from 1, if there are several. */
  place?: number;
  error: unknown;
}

/** No connection came about. It holds every try, as the last may not be the telling one. */
export class ConnectFailure extends Error {
  readonly code?: string;

  constructor(readonly misses: readonly Miss[]) {
    super('No connection came about.');
    this.code = misses.map(({ error }) => codeOf(error)).findLast(Boolean);
  }
}
