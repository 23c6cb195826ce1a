import { DEFAULT_CARD_TYPES } from '@cloister/elements';
import { drawMark, PLAIN_CARD } from '@cloister/marks';
import { DOMESTIC_NETWORKS } from '@cloister/rules/networks';
import { html, type TemplateResult } from 'lit';
import { unsafeSVG } from 'lit/directives/unsafe-svg.js';
import type { PaymentRecord, Session } from '../session/vault-client.js';
import type { View } from './notices.js';

export const nameOfBrand = (id: string | null): string | undefined =>
  DEFAULT_CARD_TYPES.find(({ type }) => type === id)?.niceType;

/**
 * The brands to which a session is limited, if it is. One that only a newer vault knows is left
 * out, as the number's input would refuse it as an option.
 */
export function acceptedBrands({ accepted_brands: ids }: Session): string[] | undefined {
  const known = [...new Set(ids)].filter((id) => nameOfBrand(id));
  return known.length > 0 ? known : undefined;
}

export function nameOfCard(view: View, { network, last4 }: PaymentRecord['card']): string {
  const brand = nameOfBrand(network) ?? DOMESTIC_NETWORKS.get(network ?? '') ?? view.say('card');
  return last4 ? view.say('cardEnding', { brand, last4 }) : brand;
}

/** A brand's mark, or a plain card. The text beside it must name the brand. */
export function brandMark(id?: string | null): TemplateResult {
  // The id only picks among our own drawings. Lit passes them through its Trusted Types policy.
  return html`<svg
    class="mark"
    part="mark"
    viewBox="0 0 32 22"
    fill="currentColor"
    aria-hidden="true"
  >
    ${unsafeSVG(drawMark(id ?? '') ?? PLAIN_CARD)}
  </svg>`;
}
