import { css, html, nothing, type TemplateResult } from 'lit';
import { Part, type Scene } from './part.js';
import { BASE } from './styles.js';

/** Asks for consent to save the card. It starts unticked, and only the shopper ticks it. */
export class SaveCardInput extends Part {
  static override properties = { label: {} };
  static override styles = [
    BASE,
    css`
      label {
        display: flex;
        gap: 10px;
        align-items: center;
        min-height: 24px;
        margin-bottom: 16px;
        font-size: 0.875em;
      }
    `,
  ];

  declare label: string | null | undefined;

  get isTicked(): boolean {
    return this.renderRoot.querySelector('input')?.checked ?? false;
  }

  protected draw({ root, session }: Scene): TemplateResult | typeof nothing {
    if (!session.can_save_card) return nothing;
    return html`<label part="save-card">
      <input type="checkbox" />${this.label ?? root.say('saveCard')}
    </label>`;
  }
}
