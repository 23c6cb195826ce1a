import { Challenge } from '../challenge/challenge.js';
import type { Checkout } from '../session/checkout.js';
import { detailOf } from '../session/present.js';
import { pause, type PaymentRecord, type VaultClient } from '../session/vault-client.js';
import { oweOutcome } from './owed-outcome.js';
import { poll } from './poll.js';

/** For how many polls a checkout that has ended goes on asking: about two minutes. */
const POLLS_AFTER_CLOSE = 28;
/** How long the page has to put another checkout in the place of one that it removed. */
const HANDOVER_MS = 3000;
/** A page that is still here by then was kept from leaving. */
const LEAVING_MS = 30_000;

/** The live checkout that follows each payment. One that has ended leaves the events to it. */
const followers = new Map<string, Checkout>();

export function isTakenOver(checkout: Checkout, { id }: PaymentRecord): boolean {
  return checkout.isClosed && (followers.get(id) ?? checkout) !== checkout;
}

function isToRedirect({ host, loaded }: Checkout): boolean {
  if (host.challengeMode() !== 'redirect') return false;
  if (loaded?.session.return_url && window === top) return true;
  const needs = 'a return_url in the session, and a page that is in no frame';
  console.warn(`Cloister checkout: challenge-mode="redirect" needs ${needs}. A dialog is used.`);
  return false;
}

/** Resolves if the shopper comes back to this very page, or never left it. */
function leaveFor(url: string): Promise<unknown> {
  location.assign(url);
  const back = new Promise((resolve) => addEventListener('pageshow', resolve, { once: true }));
  return Promise.race([back, pause(LEAVING_MS)]);
}

function beginChallenge(
  checkout: Checkout,
  url: string,
  payment: PaymentRecord,
  mayRedirect: boolean,
): Challenge {
  const { host } = checkout;
  const hasAudience = !checkout.isClosed;
  const challenge = new Challenge(url, () => {
    if (hasAudience) host.emit('challenge-end', detailOf(payment));
  });
  checkout.whenClosed(() => {
    challenge.end();
    void pause(HANDOVER_MS).then(
      () => isTakenOver(checkout, payment) || challenge.note('cancelled'),
    );
  });
  if (!hasAudience) return challenge;

  host.emit('challenge-start', detailOf(payment));
  const { element: anchor, language } = host;
  const words = {
    challengeTitle: host.say('challengeTitle'),
    challengeCancel: host.say('challengeCancel'),
  };
  const show = (): void => challenge.show({ words, language, anchor });
  if (mayRedirect && isToRedirect(checkout)) void leaveFor(url).then(show);
  else show();
  return challenge;
}

/** Shows that `payment` is pending, and any challenge that it has, until there is an outcome. */
export function follow(
  checkout: Checkout,
  client: VaultClient,
  payment: PaymentRecord,
  mayRedirect: boolean,
): Promise<PaymentRecord> {
  if (!checkout.isClosed) followers.set(payment.id, checkout);
  let pollsLeft = POLLS_AFTER_CLOSE;
  return poll(client, payment, {
    goesOn(isWithBank) {
      checkout.isConfirming = !isWithBank;
      checkout.host.refresh();
      return !checkout.isClosed || pollsLeft-- > 0;
    },
    challenge(url, pending) {
      oweOutcome(client, pending.id);
      return beginChallenge(checkout, url, pending, mayRedirect);
    },
  });
}
