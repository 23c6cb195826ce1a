import { VaultError } from '../../platform/index.js';
import type { Application } from './schemas.js';

/** The settings by which an application widens what its pages may do. */
export type PageAllowances = Partial<
  Pick<Application, 'allowed_expressions' | 'allow_deduplication' | 'allowed_proxies'>
>;

/** A refusal that a change to the caller's application would lift. */
export class NotAllowed extends VaultError {
  /** Private, so that no logger lists it: an expression is the page's own text. */
  readonly #remedy: PageAllowances;

  constructor(message: string, remedy: PageAllowances) {
    super('forbidden', message);
    this.#remedy = remedy;
  }

  /** The settings, whole, under which the request would pass. */
  get remedy(): PageAllowances {
    return this.#remedy;
  }
}
