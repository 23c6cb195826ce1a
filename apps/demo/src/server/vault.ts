import { CloisterClient, CloisterError } from '@cloister/node';
import type { Answer } from './answer.js';

export interface ShopSettings {
  vaultUrl: string;
  publicKey: string;
  /** A private key that may send tokens on, but reads them masked. It never reaches the page. */
  backendKey: string;
  /** A private key that may store and reveal the cards under `/issued/`, and no others. */
  issuerKey: string;
  /** The rule of the vault's sandbox, so that the shop's simulated processor agrees with it. */
  isDeclinedTestCard: (number: string) => boolean;
}

export const clientOf = (
  { vaultUrl: url, backendKey }: ShopSettings,
  apiKey = backendKey,
): CloisterClient => new CloisterClient({ url, apiKey });

/** What to tell the page of a call that failed. The client's errors hold no value and no key. */
export function answerFor(error: unknown): Answer {
  if (!(error instanceof CloisterError)) throw error;
  const status = error.status ?? (error.code === 'invalid_argument' ? 400 : 502);
  return { status, body: { detail: error.message } };
}
