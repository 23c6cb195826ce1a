import { css, html, type TemplateResult } from 'lit';
import { formatMoney } from '../words/money.js';
import { failureNotice, NOTICE } from './notices.js';
import { Part, type Scene } from './part.js';
import { BASE } from './styles.js';

export const PAY_BUTTON = css`
  ${NOTICE}
  .notice:not(:empty) {
    margin-bottom: 12px;
  }
  .pay {
    width: 100%;
    min-height: 48px;
    padding: 10px 16px;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_accent);
    color: var(--cloister-on-accent, #fff);
    font-weight: 650;
  }
  .pay:hover {
    filter: brightness(1.08);
  }
  .pay[aria-disabled='true'] {
    cursor: progress;
    filter: saturate(0.5);
  }
`;

export function payButton(
  { root, checkout, session }: Scene,
  owner: Part & { readonly paysWithSavedCard: boolean },
  label?: string | null,
): TemplateResult {
  const { isProcessing, paymentFailure } = checkout.state;
  const isWorking = isProcessing && !paymentFailure;
  const amount = formatMoney(session.amount, session.currency, root.language);
  const event = owner.paysWithSavedCard ? 'cloister:vault-submit' : 'cloister:card-submit';
  // Unlike `disabled`, `aria-disabled` leaves the focus on the button.
  return html`${failureNotice(root, owner)}<button
      class="pay"
      part="submit"
      aria-disabled=${isProcessing}
      @click=${() => root.submit(event, {})}
    >
      ${isWorking ? root.say('processing') : (label ?? root.say('pay', { amount }))}
    </button>`;
}

export class CardFormSubmit extends Part {
  static override properties = { label: {} };
  static override styles = [BASE, PAY_BUTTON];

  declare label: string | null | undefined;
  readonly paysWithSavedCard = false;

  protected draw(scene: Scene): TemplateResult {
    return payButton(scene, this, this.label);
  }
}
