import { GLOBAL_MARKS } from './global-marks.js';
import { NATIONAL_MARKS } from './national-marks.js';

// A Map, as the page chooses a custom brand's identifier, which may be `constructor`.
const MARKS = new Map(Object.entries({ ...GLOBAL_MARKS, ...NATIONAL_MARKS }));

/** Half-clear grey darkens a white card on a white page, and lightens a dark one on a dark page. */
const EDGE =
  '<rect x=".5" y=".5" width="31" height="21" rx="2.5" fill="none" stroke="#8a919b" stroke-opacity=".5"/>';

/** The SVG markup of a brand's mark, for a `viewBox` of `0 0 32 22`, if we have drawn one. */
export function drawMark(id: string): string | undefined {
  const mark = MARKS.get(id);
  if (!mark) return undefined;
  const [background, ...shapes] = mark;
  return `<rect width="32" height="22" rx="3" fill="${background}"/>${shapes.join('')}${EDGE}`;
}
