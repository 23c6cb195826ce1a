export const WHITE = '#fff';

/** The colour of a card, and the SVG markup drawn on it. */
export type Mark = readonly [background: string, ...shapes: string[]];

export const shape = (path: string, color: string): string => `<path d="${path}" fill="${color}"/>`;

export const disc = (x: number, y: number, radius: number, color: string): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${color}"/>`;

export const line = (path: string, color: string, weight: number): string =>
  `<path d="${path}" fill="none" stroke="${color}" stroke-width="${weight}" stroke-linecap="round" stroke-linejoin="round"/>`;
