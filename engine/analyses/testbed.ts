import { Uniform } from '../compiler/moment.ts';
import { bindCircuit, type Conditions } from '../devices/bind-circuit.ts';
import type { Value } from '../expressions/expression.ts';
import type { Circuit } from '../netlist/circuit.ts';
import { type BiasMethod, findBias } from '../solver/bias.ts';
import { explainFailure } from '../solver/failure.ts';
import { Newton, type Pull } from '../solver/newton.ts';
import { SmallSignal } from '../solver/small-signal.ts';
import { Stimuli } from '../solver/stimuli.ts';
import { System } from '../solver/system.ts';
import { Fault } from '../text/diagnostics.ts';
import { guessesOf, holdsOf, linksOf } from './initial-values.ts';
import { waveformDefaults } from './transient-span.ts';

/** `.IC` holds in the first two, and not in a DC sweep. */
export type BiasPurpose = 'small-signal' | 'transient' | 'sweep';

/** A circuit under some conditions, ready to be solved. Its code and memory serve one run after another. */
export class Testbed {
  readonly circuit: Circuit;
  conditions: Conditions;
  newton: Newton;
  stimuli: Stimuli;
  private linear: SmallSignal | undefined;

  constructor(circuit: Circuit, conditions: Conditions) {
    this.circuit = circuit;
    this.conditions = conditions;
    this.newton = new Newton(new System(circuit.nodes, bindOrFail(circuit, conditions), linksOf(circuit.commands)));
    this.stimuli = this.createStimuli();
  }

  /** Another one after `setConditions` has changed the circuit's structure. */
  get system(): System {
    return this.newton.system;
  }

  get smallSignal(): SmallSignal {
    this.linear ??= new SmallSignal(this.system);
    return this.linear;
  }

  evaluate(value: Value): number {
    return this.system.bound.binding.evaluate(value);
  }

  /** The nodes keep their voltages, as a start for the next solve. Changed options stay unless others are given. */
  setConditions(given: Conditions): void {
    const { circuit, system, newton } = this;
    const conditions = { options: this.conditions.options, ...given };
    const bound = bindOrFail(circuit, conditions);
    this.conditions = conditions;
    if (system.retune(bound)) {
      newton.forgetFactors();
    } else {
      this.newton = new Newton(new System(circuit.nodes, bound, linksOf(circuit.commands)));
      this.newton.totalIterations = newton.totalIterations;
      this.system.workspace.solution.set(system.workspace.solution.subarray(0, circuit.nodes.length));
      this.linear = undefined;
    }
    this.stimuli = this.createStimuli();
  }

  /** Forgets the pivots that earlier runs chose, so that a run's last digits do not depend on which came before it. */
  forgetPivots(): void {
    this.system.factors.hasPlan = false;
    this.linear?.forgetPivots();
  }

  /** Changes options in the middle of an analysis. Returns false, having changed nothing, if they need other code. */
  changeOptions(options: Map<string, number>): boolean {
    const conditions = { ...this.conditions, options };
    if (!this.system.retune(bindOrFail(this.circuit, conditions))) return false;
    this.conditions = conditions;
    this.newton.forgetFactors();
    return true;
  }

  holds(purpose: BiasPurpose): Pull[] {
    return purpose === 'sweep' ? [] : holdsOf(this.system, this.circuit.commands);
  }

  /** Puts the devices as they are before time starts. */
  rewind(): void {
    const { system } = this;
    system.arena.setUniform(Uniform.time, 0);
    system.arena.setUniform(Uniform.dynamic, 0);
    system.hold(true);
    system.instances.forEach(({ history, device }, instance) => {
      if (!history) return;
      for (const index of device.inputs?.keys() ?? []) system.reals[system.placeOf(instance, 'inputs', index)] = 0;
    });
  }

  /** With `isNear` it starts from the present solution. `where` ends the message of a failure: ` at V1 = 2`. */
  *solveBias(purpose: BiasPurpose, isNear = false, where = (): string => ''): Generator<void, BiasMethod> {
    const { system, stimuli, circuit } = this;
    const holds = this.holds(purpose);
    const scaleSources = (share: number): void => stimuli.setBias(purpose === 'transient', share);
    if (!isNear) this.rewind();
    system.arena.setUniform(Uniform.dynamic, 0);
    scaleSources(1);
    const guesses = isNear ? [] : guessesOf(system, circuit.commands, holds);
    const method = yield* findBias(this.newton, { holds, guesses, scaleSources, isNear });
    if (!method) throw explainFailure(system, `No bias point was found${where()}`);
    system.hold();
    return method;
  }

  private createStimuli(): Stimuli {
    return new Stimuli(this.system, waveformDefaults(this.circuit.commands, this.system.bound.binding.evaluate));
  }
}

function bindOrFail(circuit: Circuit, conditions: Conditions): System['bound'] {
  const bound = bindCircuit(circuit, conditions);
  const error = bound.diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Fault(error.message, error.place, error.cure);
  return bound;
}
