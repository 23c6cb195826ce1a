import { misconfigured } from '../failure.js';
import { poll } from '../payment/poll.js';
import { readClientToken } from '../session/client-token.js';
import { VaultClient } from '../session/vault-client.js';
import { Challenge } from './challenge.js';
import { openDialog, type DialogOptions } from './dialog.js';
import { challengeWordsOf } from './words.js';

/** How a challenge's dialog is shown. */
export interface ChallengeOptions {
  /** The page's own by default. */
  language?: string;
  /** Where the dialog goes. In a modal of your own that traps the focus, give an element of it. */
  container?: Element;
}

/** How a payment stands after its challenge. Only the backend's own reading of it is proof. */
export interface ChallengeResult {
  id: string;
  /** It is `pending` only if the vault will not tell. The card may then have been charged. */
  status: 'authorized' | 'declined' | 'failed' | 'pending';
  failure: { code: string; message: string } | null;
}

function lookOf(options: ChallengeOptions): Omit<DialogOptions, 'url'> {
  const { language = document.documentElement.lang, container: anchor } = options;
  return { words: challengeWordsOf(language), language, anchor };
}

/** Shows any challenge that a session's latest payment has, and waits for that payment's outcome. */
export async function runChallenge(
  clientToken: string,
  options: ChallengeOptions = {},
): Promise<ChallengeResult> {
  const client = new VaultClient(readClientToken(clientToken));
  const { payment } = await client.readSession();
  if (!payment) throw misconfigured('This session has no payment yet. Pay it first.');
  const { id, status, failure } = await poll(client, payment, {
    goesOn: () => true,
    challenge(url) {
      const challenge = new Challenge(url);
      challenge.show(lookOf(options));
      return challenge;
    },
  });
  return { id, status, failure };
}

/**
 * Shows the challenge of a charge that your backend made itself. It ends when the processor sends
 * the shopper to the vault's `/checkout/return`. Neither result says how the charge ended.
 */
export function showChallenge(
  url: string,
  options: ChallengeOptions = {},
): Promise<'returned' | 'cancelled'> {
  return new Promise((resolve) => {
    // Any other scheme could run a script as the page.
    if (!/^\s*(https:\/\/|http:\/\/(localhost|127\.0\.0\.1)(:\d+)?(\/|$))/i.test(url))
      throw misconfigured("A challenge's address must start with https://.");
    const dialog = openDialog({ ...lookOf(options), url }, (answer) => {
      dialog.close();
      resolve(answer);
    });
  });
}
