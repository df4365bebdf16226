import { bindCircuit } from '../devices/bind-circuit.ts';
import type { Adjustment } from '../devices/models.ts';
import type { Output } from '../netlist/commands.ts';
import type { Element, Semiconductor, Switch } from '../netlist/elements.ts';
import type { SensitivityReport } from '../results/reports.ts';
import { Inspection } from '../solver/inspection.ts';
import { linearForm } from './phasor-probes.ts';
import type { RunContext, Work } from './run-context.ts';
import type { Testbed } from './testbed.ts';
import { directShare, solvedAcross } from './transfer-function.ts';

type Row = SensitivityReport['elements'][number];

/** PSpice's rows, in its order; then the others that act on the bias, which are listed when a model gives them. */
const PARAMETERS: Partial<Record<Element['letter'], { always: string[]; ifGiven: string[] }>> = {
  D: { always: ['RS', 'IS', 'N'], ifGiven: ['ISR', 'NR', 'IKF', 'BV', 'IBV', 'NBV', 'IBVL', 'NBVL'] },
  Q: {
    always: ['RB', 'RC', 'RE', 'BF', 'ISE', 'BR', 'ISC', 'IS', 'NE', 'NC', 'IKF', 'IKR', 'VAF', 'VAR'],
    ifGiven: ['NF', 'NR', 'NK', 'RBM', 'IRB', 'ISS', 'NS', 'RCO', 'VO', 'GAMMA'],
  },
  S: { always: ['RON', 'ROFF', 'VON', 'VOFF'], ifGiven: [] },
  W: { always: ['RON', 'ROFF', 'ION', 'IOFF'], ifGiven: [] },
};
const ORDER = 'RVISWDQ';

/** The share of a value by which it is moved to each side, for the slope of one device's equations. */
const NUDGE = 1e-5;
/** What a switch's threshold of 0 is nudged by a share of. */
const THRESHOLD_SCALE = 1e-3;

/**
 * One output's derivatives. A transposed solve has given its response to a current into each equation, so a value
 * needs only the change that it makes in its own device's currents.
 */
class Adjoint {
  private readonly testbed: Testbed;
  private readonly output: Output;

  constructor(testbed: Testbed, output: Output) {
    const { smallSignal, system } = testbed;
    this.testbed = testbed;
    this.output = output;
    smallSignal.drive.fill(0);
    for (const { plus, minus, conductance } of linearForm(system, output.quantity).terms) {
      smallSignal.drive[2 * plus] += conductance;
      smallSignal.drive[2 * minus] -= conductance;
    }
    smallSignal.solveTransposed();
  }

  rowsOf(instance: number): Row[] {
    const { element, values, source } = this.testbed.system.instances[instance];
    if (source) return [this.sourceRow(instance)];
    if ('resistance' in values && element.letter === 'R') {
      const value = Number(values.resistance);
      const derivative = this.slope(instance, NUDGE * value, (change) => ({ ...values, resistance: value + change }));
      return [{ name: element.name, value, derivative }];
    }
    return PARAMETERS[element.letter] ? this.modelRows(instance, element as Semiconductor | Switch) : [];
  }

  private sourceRow(instance: number): Row {
    const { testbed } = this;
    const { system } = testbed;
    const [into, out] = drivenRows(testbed, instance);
    return {
      name: system.instances[instance].element.name,
      value: system.reals[system.placeOf(instance, 'inputs', 0)],
      derivative: solvedAcross(testbed, into, out) + directShare(testbed, this.output, instance),
    };
  }

  private modelRows(instance: number, element: Semiconductor | Switch): Row[] {
    const { circuit, conditions, system } = this.testbed;
    const { binding } = system.bound;
    const { always = [], ifGiven = [] } = PARAMETERS[element.letter] ?? {};
    const { parameters, isGiven } = binding.model(binding.kindOf(element.model), element.model, element);
    const alone = { ...circuit, elements: [element] };

    return [...always, ...ifGiven.filter(isGiven)].map((parameter): Row => {
      const value = parameters[parameter];
      const scale = value || (/^[VI]O(N|FF)$/.test(parameter) ? THRESHOLD_SCALE : 0);
      // 0 and infinity leave a term out of the model. PSpice lists those as zeros.
      if (scale === 0 || !Number.isFinite(scale)) return { name: element.name, parameter, value: 0, derivative: 0 };
      const derivative = this.slope(instance, NUDGE * scale, (change) => {
        const adjust: Adjustment = (name, nominal) => (name === parameter ? nominal + change : nominal);
        return bindCircuit(alone, { ...conditions, deviation: () => adjust }).instances[0].values;
      });
      return { name: element.name, parameter, value, derivative };
    });
  }

  private slope(instance: number, change: number, valuesAfter: (change: number) => object): number {
    const { testbed } = this;
    const { system } = testbed;
    const { quantity } = this.output;
    const [above, below] = [change, -change].map(
      (signed) => new Inspection(system, instance, system.workspace.solution, valuesAfter(signed)),
    );
    const lower = below.branchCurrents();
    let difference = 0;
    // Branch by branch, so that a small change is not lost beside a large current.
    for (const [name, { plus, minus, current }] of above.branchCurrents()) {
      difference -= solvedAcross(testbed, plus, minus) * (current - (lower.get(name)?.current ?? 0));
    }
    if (quantity.kind === 'current' && system.unknowns.instanceOf(quantity.element) === instance) {
      difference += above.pinCurrent(quantity.pin) - below.pinCurrent(quantity.pin);
    }
    return difference / (2 * change);
  }
}

/** The equations that a unit of an independent source adds 1 to, and takes 1 from. */
export function drivenRows({ system: { unknowns } }: Testbed, source: number): [into: number, out: number] {
  const flow = unknowns.ofInstance(source, 'flow');
  const [out, into] = flow ? [0, flow] : unknowns.ends(source, 'across');
  return [into, out];
}

/** Reports how the outputs at the present bias point depend on the circuit's values. */
export function* reportSensitivities(context: RunContext, outputs: Output[]): Work {
  const { testbed, sink, run } = context;
  const { smallSignal, system } = testbed;
  const byLetter = Map.groupBy(system.instances.keys(), (index) => system.instances[index].element.letter as string);
  const instances = [...ORDER].flatMap((letter) => byLetter.get(letter) ?? []);
  smallSignal.linearise(testbed.newton, false, testbed.holds('small-signal'));
  smallSignal.factor(0, 0);
  for (const output of outputs) {
    const adjoint = new Adjoint(testbed, output);
    const elements: Row[] = [];
    for (const instance of instances) {
      elements.push(...adjoint.rowsOf(instance));
      if (context.isSliceOver()) yield* context.pause('bias', 1, 0);
    }
    sink.report(run, { kind: 'sens', output: output.text, elements });
  }
}
