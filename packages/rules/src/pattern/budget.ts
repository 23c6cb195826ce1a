/** Thrown when a pattern cannot be judged, for its size or its syntax. */
export class TooComplex extends Error {}

/** Takes `amount` from a budget, and throws `TooComplex` once that is used up. */
export type Spend = (amount: number) => void;

/** Counts work instead of time, so that a pattern gets the same verdict on every device. */
export function createBudget(size: number): Spend {
  let left = size;
  return (amount) => {
    left -= amount;
    if (left < 0) throw new TooComplex();
  };
}
