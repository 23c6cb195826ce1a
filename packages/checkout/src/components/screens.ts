import { css, html, type TemplateResult } from 'lit';
import type { Checkout } from '../session/checkout.js';
import { formatMoney } from '../words/money.js';
import { isMessageKey, type MessageKey } from '../words/wording.js';

interface View {
  checkout: Checkout | undefined;
  language: string;
  say(key: MessageKey, values?: Record<string, string>): string;
}

export const SCREENS = css`
  .loading {
    display: grid;
    gap: 46px;
    padding-top: 24px;
  }
  .loading div {
    height: 46px;
    border-radius: var(--_radius);
    background: color-mix(in srgb, currentColor 8%, transparent);
  }
  .complete {
    padding: 32px 0;
    outline: 0;
    font-size: 1.125em;
    font-weight: 600;
    text-align: center;
  }
  svg {
    display: block;
    width: 56px;
    margin: 0 auto 12px;
  }
  .notice:not(:empty) {
    margin-top: 12px;
    padding: 10px 12px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    font-size: 0.875em;
  }
  .notice[role='alert']:not(:empty) {
    border-color: var(--_error);
  }
`;

/** What shows in place of the form, if anything does. */
export function screenOf(view: View): TemplateResult | undefined {
  const { isLoading = true, isSuccessful, sdkError } = view.checkout?.state ?? {};
  if (isSuccessful) {
    return html`<div class="complete" part="complete" tabindex="-1">
      <slot name="checkout-complete">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <circle cx="12" cy="12" r="12" fill="#1b8450" />
          <path d="m7 12.5 3.5 3.5 6.5-7.5" fill="none" stroke="#fff" stroke-width="2" />
        </svg>
        ${view.say('paid')}
      </slot>
    </div>`;
  }
  if (sdkError) {
    const key = sdkError.code === 'session_expired' ? sdkError.code : 'unavailable';
    return html`<slot name="checkout-error">
      <p class="notice" part="error" role="alert">${view.say(key)}</p>
    </slot>`;
  }
  if (!isLoading) return undefined;
  return html`<div class="loading" part="loading" role="img" aria-label=${view.say('loading')}>
    <div></div>
    <div></div>
    <div></div>
    <div></div>
  </div>`;
}

/** These are always in the document, as a screen reader announces only changes to them. */
export function renderNotices(view: View): TemplateResult {
  const code = view.checkout?.state.paymentFailure?.code;
  const session = view.checkout?.loaded?.session;
  const amount = session ? formatMoney(session.amount, session.currency, view.language) : '';
  // A page that aborts a payment gives its own reason.
  const failure =
    code && code !== 'payment_aborted'
      ? view.say(isMessageKey(code) ? code : 'failed', { amount })
      : undefined;
  const confirming = view.checkout?.isConfirming ? view.say('confirming') : undefined;
  return html`<p class="notice" part="error" role="alert" .textContent=${failure ?? ''}></p>
    <p class="notice" part="notice" role="status" .textContent=${confirming ?? ''}></p>`;
}
