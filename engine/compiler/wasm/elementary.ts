import type { Graph } from '../graph.ts';
import { LARGEST_EXPONENT, SMALLEST_LOG_ARGUMENT, type Term } from '../terms.ts';

/** WebAssembly has no `exp` or `log`. These build them from arithmetic on both lanes, to about 1e-14. */

function fromBits(bits: bigint): number {
  return new Float64Array(BigUint64Array.of(bits).buffer)[0];
}

/** Doubles near this have no fraction, so adding it rounds a number and leaves the integer in the low bits. */
const ROUNDER = 1.5 * 2 ** 52;
const BIAS = 1023;
const FRACTION_MASK = fromBits(0x000f_ffff_ffff_ffffn);
/** The bits of 1 less those of √½. */
const TO_OCTAVE_START = fromBits(0x3ff0_0000_0000_0000n - 0x3fe6_a09e_667f_3bcdn);

/** ln 2 in two parts, the first so short that its product with an exponent is exact. */
const LN2_HEAD = 0.693145751953125;
const LN2_TAIL = 1.4286068203094173e-6;

const expSeries = [1];
for (let order = 1; order <= 11; order++) expSeries.push(expSeries[order - 1] / order);
const atanhSeries = Array.from({ length: 9 }, (_, order) => 2 / (2 * order + 1));

/** Estrin's scheme, whose products do not wait for each other as Horner's do. */
function polynomial(graph: Graph, coefficients: number[], x: Term): Term {
  let terms = coefficients.map((coefficient) => graph.constant(coefficient));
  for (let power = x; terms.length > 1; power = graph.multiply(power, power)) {
    const paired: Term[] = [];
    for (let index = 0; index < terms.length; index += 2) {
      paired.push(graph.add(terms[index], graph.multiply(terms[index + 1] ?? graph.zero, power)));
    }
    terms = paired;
  }
  return terms[0];
}

export function expandExp(graph: Graph, x: Term): Term {
  return expandBoundedExp(graph, graph.clamp(x, graph.constant(-LARGEST_EXPONENT), graph.constant(LARGEST_EXPONENT)));
}

/** Gives nonsense for an argument beyond the largest exponent. */
export function expandBoundedExp(graph: Graph, x: Term): Term {
  const rounder = graph.constant(ROUNDER + BIAS);
  const rounded = graph.add(graph.multiply(x, graph.constant(Math.LOG2E)), rounder);
  const octaves = graph.subtract(rounded, rounder);
  const head = graph.subtract(x, graph.multiply(octaves, graph.constant(LN2_HEAD)));
  const rest = graph.subtract(head, graph.multiply(octaves, graph.constant(LN2_TAIL)));
  return graph.multiply(polynomial(graph, expSeries, rest), graph.apply('intoExponent', rounded));
}

function exponentOf(graph: Graph, bits: Term): Term {
  const integer = graph.apply('or', graph.apply('outOfExponent', bits), graph.constant(2 ** 52));
  return graph.subtract(integer, graph.constant(2 ** 52 + BIAS));
}

export function expandLog(graph: Graph, argument: Term): Term {
  const x = graph.apply('max', argument, graph.constant(SMALLEST_LOG_ARGUMENT));
  // Splits x into a power of two and a factor between √½ and √2.
  const shifted = graph.apply('addBits', x, graph.constant(TO_OCTAVE_START));
  const fraction = graph.apply('and', shifted, graph.constant(FRACTION_MASK));
  const factor = graph.apply('addBits', fraction, graph.constant(Math.SQRT1_2));
  const ratio = graph.apply('divide', graph.subtract(factor, graph.one), graph.add(factor, graph.one));
  const series = graph.multiply(ratio, polynomial(graph, atanhSeries, graph.multiply(ratio, ratio)));
  return graph.add(graph.multiply(exponentOf(graph, shifted), graph.constant(Math.LN2)), series);
}

/** Joins the powers of two with straight lines. */
export function expandRoughLog(graph: Graph, x: Term): Term {
  const factor = graph.apply('or', graph.apply('and', x, graph.constant(FRACTION_MASK)), graph.one);
  const octaves = graph.add(exponentOf(graph, x), graph.subtract(factor, graph.one));
  return graph.multiply(octaves, graph.constant(Math.LN2));
}
