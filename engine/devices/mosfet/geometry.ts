import type { Semiconductor } from '../../netlist/elements.ts';
import { Fault } from '../../text/diagnostics.ts';
import { formatEngineering } from '../../text/numbers.ts';
import { type Binding, lineParameters } from '../binding.ts';

type LineParameter = 'L' | 'W' | 'AD' | 'AS' | 'PD' | 'PS' | 'NRD' | 'NRS' | 'NRG' | 'NRB' | 'M' | 'N';

/** A MOSFET's line, with the defaults of its model and of the options. */
export type Geometry = Record<LineParameter | 'polarity' | 'gmin', number>;

/** Far above any real channel. Models that stand for ideal elements do use `L=1`. */
const LONGEST_CHANNEL = 1;

export function geometryOf(element: Semiconductor, model: { L: number; W: number }, binding: Binding): Geometry {
  const { option } = binding;
  const geometry = lineParameters(element, binding, {
    L: model.L || option('DEFL'),
    W: model.W || option('DEFW'),
    AD: option('DEFAD'),
    AS: option('DEFAS'),
    PD: 0,
    PS: 0,
    NRD: 0,
    NRS: 0,
    NRG: 0,
    NRB: 0,
    M: 1,
    N: 1,
    polarity: element.model.type === 'NMOS' ? 1 : -1,
    gmin: option('GMIN'),
  });
  if (geometry.L > LONGEST_CHANNEL) {
    const cure = `Lengths are in metres: for micrometres write L=${geometry.L}u.`;
    throw new Fault(`The channel of ${element.name} is ${geometry.L} m long.`, element.place, cure);
  }
  if (!(geometry.M > 0 && geometry.N > 0)) throw new Fault(`M of ${element.name} must be above 0.`, element.place);
  return geometry;
}

/** A length or width after the model has taken its share from it. */
export function effectiveSize(element: Semiconductor, what: 'length' | 'width', size: number): number {
  if (size > 0) return size;
  throw new Fault(
    `The effective ${what} of ${element.name} is ${formatEngineering(size, 'm')}.`,
    element.place,
    `Make the ${what} greater than what the model ${element.model.name} takes from it.`,
  );
}
