import { create, setAttributes, type Field, type Widget } from '@cloister/field';

export const word = (text: string, size = 9, color = '#fff'): string =>
  `<text x="16" y="${11 + size * 0.36}" fill="${color}" font-size="${size}">${text}</text>`;

const discs = (left: string, right: string): string =>
  `<circle cx="12" cy="11" r="6.5" fill="${left}"/><circle cx="20" cy="11" r="6.5" fill="${right}" opacity=".85"/>`;

const bars = (...colors: string[]): string =>
  colors
    .map(
      (color, index) =>
        `<rect x="${3.5 + index * 8.5}" y="4" width="8" height="14" rx="2" fill="${color}"/>`,
    )
    .join('');

/** The colour of each card, and the mark on it. Our own drawings, and not the brands' logos. */
export type Icons = Partial<Record<string, readonly [background: string, mark: string]>>;

export const BRAND_ICONS: Icons = {
  visa: ['#1a3fb8', word('VISA', 10)],
  mastercard: ['#252a31', discs('#e8282f', '#f9a51c')],
  'american-express': ['#1670c8', word('AMEX', 8.5)],
  'diners-club': [
    '#0a68a8',
    '<circle cx="16" cy="11" r="7" fill="#fff"/><path d="M14.5 6.5a4.7 4.7 0 0 0 0 9zm3 0a4.7 4.7 0 0 1 0 9z" fill="#0a68a8"/>',
  ],
  discover: [
    '#252a31',
    '<path d="M32 11v8a3 3 0 0 1-3 3H8q17-2 24-11" fill="#f47a20"/>' + word('DISC'),
  ],
  jcb: ['#252a31', bars('#1c4fa1', '#c8202f', '#1f8a3b') + word('JCB', 10)],
  unionpay: ['#252a31', bars('#d21f30', '#10457c', '#0a777e') + word('UP', 10)],
  maestro: ['#252a31', discs('#e8282f', '#1a9fe0')],
  elo: ['#111', word('elo', 12, '#ffcf20')],
  mir: ['#157a4a', word('MIR', 10)],
  hiper: ['#c9500a', word('Hiper')],
  hipercard: ['#a81c22', word('Hiper')],
  troy: ['#087f8c', word('troy', 11)],
  naranja: ['#d64500', word('N', 13)],
  verve: ['#0b425c', word('Verve', 8.5)],
  rupay: ['#27348b', word('RuPay', 8)],
};

const PLAIN_CARD =
  '<g fill="currentColor"><rect width="32" height="22" rx="3" opacity=".25"/><path d="M0 5h32v4H0zm4 10h9v2H4z"/></g>';

export function drawIcon(id: string, icons: Icons): string {
  // The page chooses a custom brand's identifier, so it may be `constructor`.
  const icon = Object.hasOwn(icons, id) ? icons[id] : undefined;
  const shapes = icon
    ? `<rect width="32" height="22" rx="3" fill="${icon[0]}"/>${icon[1]}`
    : PLAIN_CARD;
  return `<svg viewBox="0 0 32 22" aria-hidden="true">${shapes}</svg>`;
}

export function createBrandIcon(field: Field): Widget {
  const element = create('span', { class: 'brand' });
  let drawn: string | undefined;
  return {
    element,
    render() {
      const { cardBrand, cardBrandId } = field.card ?? {};
      const id = cardBrandId ?? 'unknown';
      setAttributes(element, {
        'data-brand': id,
        'data-position': field.options.iconPosition ?? 'left',
        role: cardBrand ? 'img' : undefined,
        'aria-label': cardBrand ?? undefined,
      });
      if (id !== drawn) element.innerHTML = drawIcon(id, BRAND_ICONS);
      drawn = id;
    },
  };
}
