import { css, html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { Checkout } from '../session/checkout.js';
import { formatMoney } from '../words/money.js';
import { isMessageKey, type MessageKey } from '../words/wording.js';

/** What the screens and the notices need of a checkout's tag. */
export interface View {
  checkout: Checkout | undefined;
  language: string;
  failurePlace: LitElement | undefined;
  say(key: MessageKey, values?: Record<string, string>): string;
}

export const NOTICE = css`
  .notice:not(:empty) {
    padding: 10px 12px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    font-size: 0.875em;
  }
  .notice[role='alert']:not(:empty) {
    border-color: var(--_error);
    background: color-mix(in srgb, var(--_error) 9%, transparent);
  }
`;

/**
 * The tag whose button the shopper can see and has paid with. It is chosen as the attempt starts,
 * so that its live region is in the document before there is anything to announce.
 */
export function placeOfFailure<Tag extends LitElement & { paysWithSavedCard?: boolean }>(
  checkout: Checkout | undefined,
  tags: Iterable<Tag>,
): Tag | undefined {
  if (!checkout?.state.isProcessing && !checkout?.shownFailure) return undefined;
  const isSaved = checkout.triedSavedCard ?? Boolean(checkout.selection);
  return [...tags].find(
    ({ paysWithSavedCard, shadowRoot }) =>
      paysWithSavedCard === isSaved && shadowRoot?.querySelector('.pay')?.getClientRects().length,
  );
}

function wordsOfFailure(view: View): string {
  const code = view.checkout?.shownFailure?.code;
  // A page that aborts a payment gives its own reason.
  if (!code || code === 'payment_aborted') return '';
  const session = view.checkout?.loaded?.session;
  const amount = session ? formatMoney(session.amount, session.currency, view.language) : '';
  return view.say(isMessageKey(code) ? code : 'failed', { amount });
}

/** The checkout's one live region for a failure, if `place` is where that belongs. */
export function failureNotice(view: View, place?: LitElement): TemplateResult | typeof nothing {
  if (place !== view.failurePlace) return nothing;
  return html`<p
    class="notice"
    part="error"
    role="alert"
    .textContent=${wordsOfFailure(view)}
  ></p>`;
}

/** These are in the document while empty, as a screen reader announces only changes to them. */
export function renderNotices(view: View): TemplateResult {
  const confirming = view.checkout?.isConfirming ? view.say('confirming') : '';
  return html`${failureNotice(view)}
    <p class="notice" part="notice" role="status" .textContent=${confirming}></p>`;
}
