import { degreeOf, factorsOf, type Polynomial, productOf } from './polynomial.ts';
import type { Rational } from './rational.ts';

/** A denominator of the first or second degree, and a numerator of no higher one. */
export interface Section {
  numerator: Polynomial;
  denominator: Polynomial;
}

/** A gain, sections one after another, and then the zeros of the first or second degree that no pole was left for. */
export interface Cascade {
  gain: number;
  sections: Section[];
  spareZeros: Polynomial[];
}

const S: Polynomial = [0, 1];

/** The mean distance of the roots from the origin, in rad/s. */
export function cornerOf(factor: Polynomial): number {
  const degree = degreeOf(factor);
  return Math.abs(factor[0] / factor[degree]) ** (1 / degree);
}

/** The candidates, the nearest in frequency to the zero first. The origin is nearest to the slowest. */
function nearest(candidates: Section[], zero: Polynomial): Section[] {
  const place = (factor: Polynomial): number => Math.log(cornerOf(factor) || Number.MIN_VALUE);
  const distance = ({ denominator }: Section): number => Math.abs(place(denominator) - place(zero));
  return candidates.toSorted((a, b) => distance(a) - distance(b));
}

/** Gives each zero to the nearest poles, which keeps the gain of every section moderate. */
export function cascadeOf({ gain, power, numerator, denominator }: Rational): Cascade {
  const atOrigin = (count: number): Polynomial[] => new Array<Polynomial>(Math.max(count, 0)).fill(S);
  const poles = [...denominator.flatMap(factorsOf), ...atOrigin(-power)];
  const zeros = [...numerator.flatMap(factorsOf), ...atOrigin(power)].sort((a, b) => degreeOf(b) - degreeOf(a));
  const sections = poles.map((pole): Section => ({ numerator: [1], denominator: pole }));
  const spareZeros: Polynomial[] = [];
  const roomIn = (section: Section): number => degreeOf(section.denominator) - degreeOf(section.numerator);

  for (const zero of zeros) {
    const open = nearest(sections.filter(roomIn), zero);
    let home = open.find((section) => roomIn(section) >= degreeOf(zero));
    if (!home && open.length >= 2) {
      // A complex pair of zeros takes two real poles.
      home = open[0];
      home.denominator = productOf([home.denominator, open[1].denominator]);
      sections.splice(sections.indexOf(open[1]), 1);
    }
    if (home) home.numerator = productOf([home.numerator, zero]);
    else spareZeros.push(zero);
  }
  return { gain, sections, spareZeros };
}
