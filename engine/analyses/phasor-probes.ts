import { type Admittance, Inspection } from '../solver/inspection.ts';
import { COMPLEX_STRIDE } from '../solver/small-signal.ts';
import type { System } from '../solver/system.ts';
import { resolveField } from './probes.ts';
import type { Probed } from './signals.ts';

/** A quantity's small-signal value: a sum over unknowns, plus a current source's own phasor. */
export interface LinearForm {
  terms: Admittance[];
  re: number;
  im: number;
}

export function linearForm(system: System, probed: Probed): LinearForm {
  const quantity = resolveField(system, probed);
  const form: LinearForm = { terms: [], re: 0, im: 0 };
  if (quantity.kind === 'voltage') {
    form.terms.push({ plus: quantity.plus, minus: quantity.minus, conductance: 1, capacitance: 0 });
  } else if (quantity.kind === 'unknown') {
    const plus = system.unknowns.ofElement(quantity.element, quantity.unknown) ?? 0;
    form.terms.push({ plus, minus: 0, conductance: quantity.factor, capacitance: 0 });
  } else if (quantity.kind === 'current') {
    const instance = system.unknowns.instanceOf(quantity.element);
    const { element, source } = system.instances[instance];
    form.terms = new Inspection(system, instance).pinAdmittances(quantity.pin);
    if (element.letter === 'I' && source?.ac) {
      const magnitude = quantity.pin === 0 ? source.ac.magnitude : -source.ac.magnitude;
      form.re = magnitude * Math.cos((source.ac.degrees * Math.PI) / 180);
      form.im = magnitude * Math.sin((source.ac.degrees * Math.PI) / 180);
    }
  }
  return form;
}

/** Reads quantities from small-signal solutions about the system's present solution. */
export class PhasorProbes {
  /** After `read`: each quantity's real part, then its imaginary part. */
  readonly values: Float64Array;
  private readonly forms: LinearForm[];

  constructor(system: System, quantities: Probed[]) {
    this.forms = quantities.map((quantity) => linearForm(system, quantity));
    this.values = new Float64Array(2 * quantities.length);
  }

  /** `lane` is 0 for the first frequency of the solution, and 1 for the second. */
  read(solution: Float64Array, lane: number, frequency: number): void {
    const { forms, values } = this;
    const omega = 2 * Math.PI * frequency;
    for (let index = 0; index < forms.length; index++) {
      let { re, im } = forms[index];
      for (const { plus, minus, conductance, capacitance } of forms[index].terms) {
        const first = COMPLEX_STRIDE * plus + lane;
        const second = COMPLEX_STRIDE * minus + lane;
        const acrossRe = solution[first] - solution[second];
        const acrossIm = solution[first + 2] - solution[second + 2];
        re += conductance * acrossRe - omega * capacitance * acrossIm;
        im += conductance * acrossIm + omega * capacitance * acrossRe;
      }
      values[2 * index] = re;
      values[2 * index + 1] = im;
    }
  }
}
