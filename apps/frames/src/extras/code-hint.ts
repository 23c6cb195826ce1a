import type { Field } from '@cloister/field';

const CARD = '<rect width="32" height="22" rx="3" opacity=".25"/>';

/** A ring at this height, around a dot for each digit. */
const ring = (y: number, dots: string): string =>
  `<g fill="none" stroke="currentColor" stroke-linecap="round"><rect x="16.5" y="${y - 3.5}" width="13" height="7" rx="3.5"/><path stroke-width="2" d="${dots}"/></g>`;

const BACK = `<path d="M0 3h32v4H0zm3 10h11v3H3z"/>${ring(14.5, 'M20 14.5h0m3 0h0m3 0h0')}`;
const FRONT = `<path d="M3 5h6v5H3zm0 10h6v2H3zm8 0h9v2h-9zm11 0h7v2h-7z"/>${ring(7.5, 'M19.5 7.5h0m2.3 0h0m2.4 0h0m2.3 0h0')}`;

/** Where the security code is printed: beside the signature, or, with four digits, on the front. */
export function drawCodeHint(element: HTMLElement, field: Field): string {
  const isOnFront = field.securityCode.lengths[0] === 4;
  element.dataset.side = isOnFront ? 'front' : 'back';
  return CARD + (isOnFront ? FRONT : BACK);
}
