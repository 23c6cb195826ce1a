/** The time in milliseconds since the epoch. It is passed in so that tests can move it. */
export type Clock = () => number;

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
