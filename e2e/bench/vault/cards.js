const DOUBLED = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9];

/** A simulated Visa card, whose number is another for each `index` and passes the Luhn check. */
export function simulatedCard(index) {
  const digits = `424242${String(index).padStart(9, '0')}`;
  const sum = [...digits].reduce((sum, digit, at) => sum + (at % 2 ? +digit : DOUBLED[digit]), 0);
  return { number: digits + ((10 - (sum % 10)) % 10), expiration_month: 12, expiration_year: 2040 };
}
