import { css, html, type TemplateResult } from 'lit';
import { formatMoney } from '../words/money.js';
import { brandMark, nameOfCard } from './brands.js';
import { NOTICE, type View } from './notices.js';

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
  .tick {
    display: block;
    width: 56px;
    margin: 0 auto 12px;
  }
  .amount {
    margin-top: 4px;
    font-size: 1.75em;
    font-weight: 700;
    font-variant-numeric: tabular-nums;
  }
  .paid-with {
    display: flex;
    gap: 8px;
    align-items: center;
    justify-content: center;
    margin-top: 8px;
    color: var(--_muted);
    font-size: 0.8125em;
    font-weight: 400;
  }
  ${NOTICE}
  .notice:not(:empty) {
    margin-top: 12px;
  }
`;

function receiptOf(view: View): TemplateResult | undefined {
  const { paidWith, loaded } = view.checkout ?? {};
  if (!loaded) return undefined;
  const { amount, currency, payment } = loaded.session;
  // A session that was paid before this page loaded names its own payment.
  const card = paidWith
    ? { network: paidWith.network, last4: paidWith.last4Digits }
    : payment?.card;
  return html`<p class="amount" part="paid-amount">
      ${formatMoney(amount, currency, view.language)}
    </p>
    ${card && html`<p class="paid-with" part="paid-card">${brandMark(card.network)} ${nameOfCard(view, card)}</p>`}`;
}

/** What shows in place of the form, if anything does. */
export function screenOf(view: View): TemplateResult | undefined {
  const { isLoading = true, isSuccessful, sdkError } = view.checkout?.state ?? {};
  if (isSuccessful) {
    return html`<div class="complete" part="complete" tabindex="-1">
      <slot name="checkout-complete">
        <svg class="tick" viewBox="0 0 24 24" aria-hidden="true">
          <circle cx="12" cy="12" r="12" fill="#1b8450" />
          <path d="m7 12.5 3.5 3.5 6.5-7.5" fill="none" stroke="#fff" stroke-width="2" />
        </svg>
        <p>${view.say('paid')}</p>
        ${receiptOf(view)}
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
