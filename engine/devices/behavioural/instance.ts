import type { Graph } from '../../compiler/graph.ts';
import type { Moment } from '../../compiler/moment.ts';
import type { Term } from '../../compiler/terms.ts';
import type { Traced } from '../../compiler/trace.ts';
import type { Expression } from '../../expressions/expression.ts';
import type { Element } from '../../netlist/elements.ts';
import type { NamedValue } from '../../results/reports.ts';
import type { Binding } from '../binding.ts';
import type { Bias, Device, Instance } from '../device.ts';
import { bounded } from './functions.ts';
import { isLinear, type Lowered, lowerSteps, stateName } from './lower.ts';
import { type Program, shapeKey, toProgram } from './program.ts';

export type OutputKind = 'voltage' | 'current';

/** What stands between the expression and the output, such as a Laplace transform. */
export interface Stage extends Pick<Device, 'name' | 'unknowns' | 'inputs'> {
  values: number[];
  build(graph: Graph, values: Term[], at: Record<string, Term>, now: Record<keyof Moment, Term>, input: Term): Lowered;
}

const headings: Record<string, string> = {
  E: 'VOLTAGE-CONTROLLED VOLTAGE SOURCES',
  F: 'CURRENT-CONTROLLED CURRENT SOURCES',
  G: 'VOLTAGE-CONTROLLED CURRENT SOURCES',
  H: 'CURRENT-CONTROLLED VOLTAGE SOURCES',
};

export function controlledSourceTable(letter: string): Device['table'] {
  const current = (bias: Bias<never>): NamedValue => ['I-SOURCE', bias.pinCurrent(0)];
  const column = (bias: Bias<never>): NamedValue[] =>
    letter === 'E' || letter === 'H' ? [['V-SOURCE', bias.pinVoltage(0, 1)], current(bias)] : [current(bias)];
  return headings[letter] ? { heading: headings[letter], column } : undefined;
}

/** The device for all sources whose expressions have this shape. */
function deviceFor(program: Program, output: OutputKind, letter: string, stage?: Stage): Device {
  const { steps } = program;
  const pins = ['plus', 'minus'];
  const branches: Device['branches'] = { across: ['plus', 'minus'] };
  for (const index of program.voltages.keys()) {
    branches[`voltage${index}`] = [`plus${index}`, `minus${index}`];
    pins.push(...branches[`voltage${index}`]);
  }
  const unknowns: Device['unknowns'] = output === 'voltage' ? { flow: { unit: 'A' } } : {};
  for (const [position, { operation }] of steps.entries()) {
    if (operation === 'ddt' || operation === 'sdt') {
      unknowns[stateName(position)] = { unit: 'V', isState: operation === 'sdt' };
    }
  }
  return {
    name: `${output} ${shapeKey(program)}${stage?.name ?? ''}`,
    pins,
    senses: program.currents.map((_, index) => `current${index}`),
    unknowns: { ...unknowns, ...stage?.unknowns },
    inputs: stage?.inputs,
    branches,
    keepsZeros: true,
    build(tracer, values, at, now): Traced {
      const lowered = lowerSteps(steps, tracer, values as Record<number, Term>, at, now);
      if (stage) {
        const own = Object.values(values as Record<number, Term>).slice(program.values.length);
        const staged = stage.build(tracer.graph, own, at, now, lowered.output);
        lowered.output = staged.output;
        Object.assign(lowered.balances, staged.balances);
      }
      if (output === 'current') return { ...lowered.balances, across: { current: lowered.output } };
      // A current is not bounded so: a circuit with no solution would then find a false one at the bound.
      const voltage = isLinear(steps) ? lowered.output : tracer.term(tracer.call(bounded, [lowered.output]));
      const residual = tracer.graph.subtract(at.across, voltage);
      return { ...lowered.balances, across: { current: at.flow }, flow: { residual } };
    },
    isAbrupt: !isLinear(steps),
    convergence: () => ({ scale: 0 }),
    table: controlledSourceTable(letter),
  };
}

/** A source whose voltage or current is the expression. */
export function behaviouralInstance(
  element: Element,
  output: OutputKind,
  expression: Expression,
  binding: Binding,
  stage?: Stage,
): Instance {
  const program = toProgram(expression);
  return {
    device: deviceFor(program, output, element.letter, stage),
    element,
    nodes: [...element.nodes, ...program.voltages.flat()],
    senses: program.currents.map((name) => ({ element: name, unknown: 'flow' })),
    values: program.values.map((value) => binding.evaluate(value)).concat(stage?.values ?? []),
    kelvin: binding.temperature.kelvin,
  };
}
