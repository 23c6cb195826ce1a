import fc from 'fast-check';

const digits = (length) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: length, maxLength: length });

function passesLuhn(number) {
  const weighted = [...number].reverse().map((digit, at) => digit * (1 + (at % 2)));
  return weighted.reduce((sum, it) => sum + (it > 9 ? it - 9 : it), 0) % 10 === 0;
}

/** The one valid number that has these parts, and a digit of its own after `middle`. */
const complete = (head, middle, last4) =>
  [...'0123456789'].map((digit) => head + middle + digit + last4).find(passesLuhn);

/** How numbers start, and how long they are. None is valid with fewer digits than it has. */
const KINDS = [
  ['4', 16],
  ['51', 16],
  ['2221', 16],
  ['6011', 16],
  ['3530', 16],
  ['37', 15],
  ['36', 14],
];

/** Two valid cards that share their first eight and last four digits, and their expiry. */
export const twins = fc.constantFrom(...KINDS).chain(([start, length]) => {
  const hidden = fc.tuple(digits(length - 13), digits(start === '37' ? 4 : 3));
  return fc
    .tuple(digits(8 - start.length), digits(4), hidden, hidden)
    .map(([rest, last4, ...both]) =>
      both.map(([middle, cvv]) => ({
        cardNumber: complete(start + rest, middle, last4),
        expiry: '1139',
        cvv,
      })),
    )
    .filter(([one, other]) => one.cardNumber !== other.cardNumber && one.cvv !== other.cvv);
});

const VALIDITY = ['isValid', 'isComplete', 'error', 'errors'];
const IDS_AND_TIMES = ['id', 'callId', 'participantId', 'created_at', 'expires_at'];

/** What a page has seen, apart from ids, times and validity. */
export function essenceOf(seen) {
  const ignored = [...VALIDITY, ...IDS_AND_TIMES];
  return JSON.parse(JSON.stringify(seen, (key, it) => (ignored.includes(key) ? undefined : it)));
}
