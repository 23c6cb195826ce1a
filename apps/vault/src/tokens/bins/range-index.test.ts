import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nest } from './file/nest.js';
import { createRangeIndex } from './range-index.js';
import { tableOf } from './range-table.js';
import { spanOf } from './range.js';

/** Few enough that ranges often meet. */
const digits = fc
  .string({ unit: fc.constantFrom('0', '1', '9'), minLength: 1, maxLength: 6 })
  .map((tail) => `42424${tail}`);

const spans = fc.array(
  fc.oneof(fc.tuple(digits), fc.tuple(digits, digits)).map((ends) => spanOf(...ends.sort())),
  { maxLength: 30 },
);

it('finds what a scan of every range finds', () => {
  const property = fc.property(spans, digits, (all, start) => {
    const { ranges } = nest(
      all.map((span, line) => ({ ...span, line, facts: { networks: [], issuer: `${line}` } })),
    );
    const { low, high } = spanOf(start);
    const touching = ranges.filter((range) => range.low <= high && range.high >= low);
    const [narrowest] = touching
      .filter((range) => range.low <= low && range.high >= high)
      .sort((a, b) => a.high - a.low - (b.high - b.low));

    const match = createRangeIndex(tableOf(ranges))(start);
    const only = touching.length === 1 ? touching[0] : undefined;
    expect(match !== undefined).toBe(touching.length > 0);
    expect(match?.facts.issuer).toBe((narrowest ?? only)?.facts.issuer);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
