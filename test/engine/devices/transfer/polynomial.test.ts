import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorsOf, productOf } from '../../../../engine/devices/transfer/polynomial.ts';

const factor = fc
  .record({ decade: fc.integer({ min: -6, max: 18 }), damping: fc.integer({ min: 0, max: 20 }), repeats: fc.nat(2) })
  .map(({ decade, damping, repeats }) => {
    const lag = 10 ** (-decade / 2);
    return new Array(1 + repeats).fill(damping === 0 ? [1, lag] : [1, (lag * damping) / 10, lag * lag]);
  });

test('the factors of a polynomial multiply back to it, with repeated and widely spread roots too', () => {
  fc.assert(
    fc.property(fc.array(factor, { minLength: 1, maxLength: 4 }), (factors) => {
      const polynomial = productOf(factors.flat());
      const again = productOf(factorsOf(polynomial));
      expect(again.map((coefficient, power) => coefficient / polynomial[power])).toEqual(
        polynomial.map(() => expect.closeTo(1, 6)),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});
