import { createInterpreter } from '../compiler/interpret.ts';
import { type Network, pinFlows, traceNetwork } from '../compiler/network.ts';
import { splitValues } from '../compiler/structure.ts';
import type { Term } from '../compiler/terms.ts';
import type { Bias } from '../devices/device.ts';
import type { System } from './system.ts';

/** A small-signal current as a sum over unknowns: (`conductance` + jω·`capacitance`)·(x[`plus`] − x[`minus`]). */
export interface Admittance {
  plus: number;
  minus: number;
  conductance: number;
  capacitance: number;
}

/** Code for tied pins has lost the slopes by the voltages between them, so those instances are traced again. */
const untied = new WeakMap<Network, Network>();

function untiedNetwork(network: Network, sample: object): Network {
  if (network.aliases.every((alias, node) => alias === network.owners[node])) return network;
  const traced = untied.get(network) ?? traceNetwork(network.form, sample);
  untied.set(network, traced);
  return traced;
}

/** One instance's equations and their derivatives, at the system's present solution. */
export class Inspection implements Bias<never> {
  readonly values: never;
  readonly kelvin: number;
  private readonly network: Network;
  private readonly locals: number[];
  private readonly solution: Float64Array;
  private readonly evaluate: (term: Term) => number;

  /** `solution` may be one that the caller has made up, and `otherValues` any that need the same unknowns. */
  constructor(
    system: System,
    instance: number,
    solution: Float64Array = system.workspace.solution,
    otherValues?: object,
  ) {
    const { device, kelvin } = system.instances[instance];
    const values = otherValues ?? system.instances[instance].values;
    const { key, data } = otherValues ? splitValues(device, otherValues) : system.splits[instance];
    this.values = values as never;
    this.kelvin = kelvin;
    this.network =
      key === system.splits[instance].key
        ? untiedNetwork(system.locate(instance).group.compiled.network, values)
        : traceNetwork(device, values);
    this.locals = system.unknowns.locals[instance];
    this.solution = solution;
    this.evaluate = createInterpreter(({ operation, value }) => {
      if (operation === 'data') return data[value];
      if (operation === 'uniform') return system.arena.uniform(value);
      if (operation === 'control') return this.pinVoltage(...this.network.controls[value]);
      return system.reals[system.placeOf(instance, operation === 'input' ? 'inputs' : 'held', value)];
    });
  }

  /** Each branch and equation, with the unknowns whose rows it adds to and takes from. */
  get branches(): { name: string; plus: number; minus: number }[] {
    const { locals } = this;
    return this.network.flows.map(({ name, plus, minus }) => ({
      name,
      plus: locals[plus] ?? 0,
      minus: locals[minus] ?? 0,
    }));
  }

  reading(name: string): number {
    return this.evaluate(this.network.readings[name]);
  }

  note(name: string): number {
    return this.evaluate(this.network.notes[name]);
  }

  current(branch: string): number {
    return this.evaluate(this.flow(branch, 'current'));
  }

  charge(branch: string): number {
    return this.evaluate(this.flow(branch, 'charge'));
  }

  pinCurrent(pin: number): number {
    return this.evaluate(pinFlows(this.network)[pin][0]);
  }

  /** What each branch, or unknown's equation, takes from one row and gives to another, with its true sign. */
  branchCurrents(): Map<string, { plus: number; minus: number; current: number }> {
    const { locals, network } = this;
    const sign = this.evaluate(network.polarity);
    return new Map(
      network.flows.map(({ name, plus, minus, current }) => [
        name,
        { plus: locals[plus] ?? 0, minus: locals[minus] ?? 0, current: sign * this.evaluate(current) },
      ]),
    );
  }

  pinVoltage(plus: number, minus: number): number {
    return this.solution[this.locals[plus]] - this.solution[this.locals[minus] ?? 0];
  }

  slope(of: string, by: string): number {
    const isBranch = this.network.flows.some(({ name }) => name === of);
    return this.derivative(
      (isBranch ? this.flow(of, 'current') : this.network.notes[of]) ?? this.network.graph.zero,
      by,
    );
  }

  capacitance(of: string, by: string): number {
    return this.derivative(this.flow(of, 'charge'), by);
  }

  /** The small-signal current into a pin. */
  pinAdmittances(pin: number): Admittance[] {
    const { differentiator, controls, polarity } = this.network;
    const [resistive, reactive] = pinFlows(this.network)[pin].map((term) => differentiator.linearise(term).slopes);
    const sign = this.evaluate(polarity);
    const slopeBy = (slope: Term | undefined): number => (slope ? sign * this.evaluate(slope) : 0);
    return [...new Set([...resistive.keys(), ...reactive.keys()])].map((control) => {
      const [plus, minus] = controls[control.value].map((node) => this.locals[node] ?? 0);
      return { plus, minus, conductance: slopeBy(resistive.get(control)), capacitance: slopeBy(reactive.get(control)) };
    });
  }

  private flow(branch: string, part: 'current' | 'charge'): Term {
    return this.network.flows.find(({ name }) => name === branch)?.[part] ?? this.network.graph.zero;
  }

  private derivative(term: Term, by: string): number {
    const reading = this.network.readings[by];
    const isNegated = reading.operation === 'negate';
    const slope = this.network.differentiator.linearise(term).slopes.get(isNegated ? reading.operands[0] : reading);
    if (!slope) return 0;
    return isNegated ? -this.evaluate(slope) : this.evaluate(slope);
  }
}
