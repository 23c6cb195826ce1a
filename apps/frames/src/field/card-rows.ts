import { DEFAULT_METRICS, type FrameOptions } from '@cloister/protocol';

/** The least space that keeps two lines of text apart. */
const LEAST_PADDING = 8;

export interface Room {
  /** In whole pixels, so 399.5 may read as 400. */
  width: number;
  height: number;
  /** The height of a line of text, and the padding that the page counts on for each row. */
  line: number;
  padding: number;
}

/** How many rows a card takes. The page sets the height, so no more than that has room for. */
export function rowsFor(
  { layout = 'auto', stackAt = DEFAULT_METRICS.stackAt }: FrameOptions,
  { width, height, line, padding }: Room,
): number {
  const rowsWith = (space: number): number => Math.floor((height + 1) / (line + space));
  const legible = Math.max(1, rowsWith(Math.min(padding, LEAST_PADDING)));
  if (layout === 'column') return Math.min(3, legible);
  if (layout === 'row' || width > stackAt) return 1;
  // The SDK of 0.1.0 makes room for three rows.
  const roomy = Math.min(3, rowsWith(padding));
  return Math.max(roomy, width < stackAt ? Math.min(2, legible) : 1);
}
