import { css, html, nothing, type TemplateResult } from 'lit';
import { acceptedBrands, brandMark, nameOfBrand } from './brands.js';
import { Part, type Scene } from './part.js';
import { BASE } from './styles.js';

/** Shown where any brand goes. */
const BEST_KNOWN = ['visa', 'mastercard'];

/** The marks of the brands that the session accepts. */
export class CardBrands extends Part {
  static override styles = [
    BASE,
    css`
      ul {
        display: flex;
        flex-wrap: wrap;
        gap: 4px;
        align-items: center;
        margin: 0;
        padding: 0;
        list-style: none;
      }
      .more {
        margin-inline-start: 2px;
        color: var(--_muted);
        font-size: 0.75em;
      }
    `,
  ];

  protected draw({ root, session }: Scene): TemplateResult {
    const accepted = acceptedBrands(session);
    // Safari takes a list without bullets for no list, unless it has the role.
    return html`<ul part="brands" role="list" aria-label=${root.say('acceptedCards')}>
      ${(accepted ?? BEST_KNOWN).map(
        (id) => html`<li><div role="img" aria-label=${nameOfBrand(id)}>${brandMark(id)}</div></li>`,
      )}
      ${accepted ? nothing : html`<li class="more">${root.say('moreCards')}</li>`}
    </ul>`;
  }
}
