import type { Group } from '../solver/group.ts';
import type { System } from '../solver/system.ts';
import { ownSignals, type Probed } from './signals.ts';

/** How charges become currents over one time step: see `Integrator`. */
export interface RateFormula {
  slope: number;
  rateWeight: number;
  chargeWeight: number;
}

/** Outside a transient no charge moves. */
export const AT_REST: RateFormula = { slope: 0, rateWeight: 0, chargeWeight: 0 };

/** A core's B or H as the unknown that holds it. Anything else stays as it is. */
export function resolveField(system: System, quantity: Probed): Probed {
  if (quantity.kind !== 'fluxDensity' && quantity.kind !== 'fieldStrength') return quantity;
  const prefix = quantity.kind === 'fluxDensity' ? 'B(' : 'H(';
  const signals = ownSignals(system, system.unknowns.instanceOf(quantity.element));
  return signals.find(({ name }) => name.startsWith(prefix))?.quantity ?? quantity;
}

/** The place in a row, and the numbers, of a current that is partly a charge's rate of change. */
interface Rate {
  column: number;
  place: number;
  rate: number;
  charge1: number;
  charge2: number;
}

/** A power is the sum of these products of other columns. */
interface Power {
  column: number;
  pins: { voltage: number; current: number }[];
}

/** Reads quantities from the system's solution. Each is the difference of two numbers in memory, or made from such. */
export class Probes {
  /** After `read`: the quantities in their order, followed by some that were needed on the way. */
  readonly values: Float64Array;
  readonly system: System;
  private readonly plus: number[] = [];
  private readonly minus: number[] = [];
  private readonly groups: Group[] = [];
  private readonly rates: Rate[] = [];
  private readonly powers: Power[] = [];
  private readonly scaled: { column: number; factor: number }[] = [];

  constructor(system: System, quantities: Probed[]) {
    this.system = system;
    const columns = [...quantities];
    // A power appends the columns that it needs.
    for (let column = 0; column < columns.length; column++) this.connect(columns, column);
    this.values = new Float64Array(columns.length);
  }

  /** Call it once for each accepted point, in order. */
  read(formula: RateFormula): void {
    const { groups, plus, minus, values, rates } = this;
    const { reals } = this.system;
    for (let index = 0; index < groups.length; index++) groups[index].probe();
    for (let column = 0; column < values.length; column++) values[column] = reals[plus[column]] - reals[minus[column]];
    for (let index = 0; index < rates.length; index++) {
      const past = rates[index];
      const charge = reals[past.place];
      const fromPast = formula.rateWeight * past.rate + formula.chargeWeight * (past.charge1 - past.charge2);
      past.rate = formula.slope * (charge - past.charge1) + fromPast;
      past.charge2 = past.charge1;
      past.charge1 = charge;
      values[past.column] += past.rate;
    }
    if (this.powers.length > 0 || this.scaled.length > 0) this.derive();
  }

  private derive(): void {
    const { values } = this;
    for (const { column, factor } of this.scaled) values[column] *= factor;
    for (const { column, pins } of this.powers) {
      for (const { voltage, current } of pins) values[column] += values[voltage] * values[current];
    }
  }

  private connect(columns: Probed[], column: number): void {
    const { system } = this;
    const quantity = resolveField(system, columns[column]);
    // Ground's voltage, which stands for whatever is absent.
    const ground = system.workspace.solution.byteOffset / Float64Array.BYTES_PER_ELEMENT;
    this.plus.push(ground + (quantity.kind === 'voltage' ? quantity.plus : 0));
    this.minus.push(ground + (quantity.kind === 'voltage' ? quantity.minus : 0));
    if (quantity.kind === 'current') {
      this.connectCurrent(column, system.unknowns.instanceOf(quantity.element), quantity.pin);
    } else if (quantity.kind === 'unknown') {
      this.plus[column] += system.unknowns.ofElement(quantity.element, quantity.unknown) ?? 0;
      this.scaled.push({ column, factor: quantity.factor });
    } else if (quantity.kind === 'power') {
      const { element } = quantity;
      const { nodes } = system.bound.binding.element(element);
      // From the last pin, whose current then does not count.
      const pins = nodes.slice(0, -1).map((node, pin) => ({
        voltage: columns.push({ kind: 'voltage', plus: node, minus: nodes[nodes.length - 1] }) - 1,
        current: columns.push({ kind: 'current', element, pin }) - 1,
      }));
      this.powers.push({ column, pins });
    }
  }

  private connectCurrent(column: number, instance: number, pin: number): void {
    const { group, lane } = this.system.locate(instance);
    const { pinCurrents, pinCharges } = group.compiled.layout;
    const current = pinCurrents.offsets.get(pin);
    const charge = pinCharges.offsets.get(pin);
    if (!this.groups.includes(group)) this.groups.push(group);
    if (current !== undefined) this.plus[column] = group.coldIndex(current, lane);
    if (charge !== undefined)
      this.rates.push({ column, place: group.coldIndex(charge, lane), rate: 0, charge1: 0, charge2: 0 });
  }
}
