import { ALPHABET } from './alphabet.js';
import { line } from './shapes.js';

/** Sizes in CSS pixels, between the strokes' centre lines. */
interface Lettering {
  /** The top left of the first letter. A stroke 1 wide is sharpest on half pixels. */
  readonly at: readonly [x: number, y: number];
  /** The width and height of a capital. */
  readonly size: readonly [width: number, height: number];
  readonly gap?: number;
  readonly weight?: number;
  /** How far a letter leans right for each pixel of its height. */
  readonly slant?: number;
}

const POINT = /(-?[\d.]+) (-?[\d.]+)/g;

/**
 * Writes with strokes, as <text> would vary with the installed fonts and the page's direction.
 * Each point is moved here, since a transform would also stretch the strokes.
 */
export function word(text: string, color: string, lettering: Lettering): string {
  const { at, size, gap = 2, weight = 1, slant = 0 } = lettering;
  let left = at[0];
  let path = '';
  for (const letter of text) {
    let width = 0;
    path += (ALPHABET[letter] ?? '').replace(POINT, (_, column: string, row: string) => {
      const x = (Number(column) * size[0]) / 4;
      const y = (Number(row) * size[1]) / 6;
      width = Math.max(width, x);
      return `${(left + x + (size[1] - y) * slant).toFixed(2)} ${(at[1] + y).toFixed(2)}`;
    });
    left += width + gap;
  }
  return line(path, color, weight);
}
