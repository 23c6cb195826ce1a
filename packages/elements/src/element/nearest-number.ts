import { lineageOf } from './container.js';
import { formOf } from './form.js';

/** More than any node has children. */
const LEVEL = 1e6;

/** Lower is nearer: first by how far up the two meet, then by how shortly `other` comes before. */
function distance(own: Node[], other: Node[]): number {
  const level = own.findIndex((node) => other.includes(node));
  const meeting = own[level];
  if (!meeting) return Infinity;
  const children: (Node | undefined)[] = Array.from(meeting.childNodes);
  const gap =
    children.indexOf(own[level - 1]) - children.indexOf(other[other.indexOf(meeting) - 1]);
  return level * LEVEL + (gap > 0 ? gap : LEVEL / 2 - gap);
}

/** The card number that a security code in `container` belongs to: the nearest in the same form. */
export function nearestNumber<Field extends { container: HTMLElement }>(
  container: HTMLElement,
  numbers: Field[],
): Field | undefined {
  const own = lineageOf(container);
  return numbers
    .filter((number) => formOf(number.container) === formOf(container))
    .map((number) => ({ number, distance: distance(own, lineageOf(number.container)) }))
    .sort((one, other) => one.distance - other.distance)[0]?.number;
}
