import type { Instance } from '../devices/device.ts';
import type { Arena } from './arena.ts';
import type { Group } from './group.ts';
import type { Unknowns } from './unknowns.ts';

export interface Tolerances {
  relative: number;
  voltage: number;
  current: number;
}

interface Check {
  plus: number;
  minus: number;
  /** The indices of the instances that are not linear in it. None for a node that is checked on its own account. */
  instances: number[];
}

/** Twenty thermal voltages: a change of RELTOL times this leaves a junction's tangent far within RELTOL. */
const USUAL_SCALE = 0.5;
/** The reals in a `Check` of `kernels/circuit.ts`, whose two integers take the first. */
const CHECK_REALS = 4;

/**
 * What Newton's method watches. After a step, an error can remain only through the voltages and currents that some device
 * is not linear in, so those are enough; the outputs of abrupt devices join them. A bias point checks every node too.
 */
export class Checks {
  readonly list: Check[] = [];
  /** How many of the list, from the start, a time point checks. */
  readonly essential: number;
  readonly records: Float64Array;
  private readonly unknowns: Unknowns;

  constructor(arena: Arena, instances: Instance[], groups: Group[], unknowns: Unknowns) {
    this.unknowns = unknowns;
    const known = new Map<number, Check>();
    const add = (a: number, b: number, instance?: number): void => {
      if (a === b) return;
      const key = Math.max(a, b) * unknowns.count + Math.min(a, b);
      const check = known.get(key) ?? { plus: Math.max(a, b), minus: Math.min(a, b), instances: [] };
      if (!known.has(key)) this.list.push(check);
      known.set(key, check);
      if (instance !== undefined) check.instances.push(instance);
    };
    for (const { compiled, members } of groups) {
      const controls = compiled.stamps.nonlinearControls.map((control) => compiled.network.controls[control]);
      if (controls.length === 0) continue;
      for (const index of members) {
        const local = unknowns.locals[index];
        for (const [plus, minus] of controls) add(local[plus], local[minus] ?? 0, index);
        if (instances[index].device.isAbrupt) add(local[0], local[1], index);
      }
    }
    this.essential = this.list.length;
    for (let unknown = 1; unknown < unknowns.count; unknown++) {
      if (!unknowns.declaration(unknown)) add(unknown, 0);
    }
    this.records = arena.reals(CHECK_REALS * this.list.length);
  }

  write(instances: Instance[], tolerances: Tolerances): void {
    const { records } = this;
    const integers = new Int32Array(records.buffer, records.byteOffset, 2 * records.length);
    this.list.forEach(({ plus, minus, instances: users }, index) => {
      let scale = users.length > 0 ? Infinity : 0;
      let knee = 0;
      for (const user of users) {
        const { device, values } = instances[user];
        const convergence = device.convergence?.(values as never);
        scale = Math.min(scale, convergence?.scale ?? USUAL_SCALE);
        knee ||= convergence?.knee ?? 0;
      }
      const isCurrent = this.unknowns.declaration(plus)?.unit === 'A';
      const at = CHECK_REALS * index;
      integers[2 * at] = plus;
      integers[2 * at + 1] = minus;
      records[at + 1] = isCurrent ? tolerances.current : tolerances.voltage + tolerances.relative * scale;
      records[at + 2] = knee;
      records[at + 3] = Number(isCurrent);
    });
  }
}
