import { FF1 } from '@noble/ciphers/ff1.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { longFf1 } from './long-ff1.js';
import { finish } from './steps.js';

test("gives what the library's FF1 gives, for any key size, tweak and length", () => {
  const keys = fc
    .constantFrom(16, 24, 32)
    .chain((n) => fc.uint8Array({ minLength: n, maxLength: n }));
  const bits = fc.array(fc.nat(1), { minLength: 7, maxLength: 1_500, size: 'max' });
  const numberOf = (numerals) => BigInt(`0b${numerals.join('')}`);
  const property = fc.property(
    keys,
    fc.uint8Array({ maxLength: 40, size: 'max' }),
    bits,
    (key, tweak, value) => {
      for (const direction of ['encrypt', 'decrypt']) {
        expect(finish(longFf1(key, tweak, direction, numberOf(value), value.length))).toBe(
          numberOf(FF1(2, key, tweak)[direction](value)),
        );
      }
    },
  );
  fc.assert(property, { seed: 38, numRuns: 30 });
});
