import { randomBytes } from 'node:crypto';

const TIME_DIGITS = 9;
const COUNT_DIGITS = 4;
const COUNT_LIMIT = 36 ** COUNT_DIGITS;

/** Keeps apart the ids of vaults that share a database. */
const ORIGIN = randomBytes(5).toString('hex');

let count = 0;

const digits = (value: number, length: number) => value.toString(36).padStart(length, '0');

/** Sorts before every ordered id of `time` or later, and after every earlier one. */
export function orderedIdFloor(time: number): string {
  return digits(Math.min(Math.max(time, 0), 36 ** TIME_DIGITS - 1), TIME_DIGITS);
}

/**
 * A unique key that sorts by `time`. Rows keyed by it are appended to their indexes rather than
 * scattered over them, and it serves as a cursor. It can be guessed, so it never grants anything.
 */
export function orderedId(time: number): string {
  count = (count + 1) % COUNT_LIMIT;
  return orderedIdFloor(time) + digits(count, COUNT_DIGITS) + ORIGIN;
}
