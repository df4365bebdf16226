import { optionValue } from '../../devices/options.ts';
import type { Circuit } from '../../netlist/circuit.ts';
import type { WorstCaseCommand } from '../../netlist/commands.ts';
import type { Tolerance } from '../../netlist/elements.ts';
import { Fault } from '../../text/diagnostics.ts';
import { GAUSS_REACH } from './random.ts';
import type { Basis, Pass, Study } from './study.ts';
import { type Evaluator, findToleranced, type Shift, shiftBy, type Toleranced } from './tolerances.ts';

/** What one sensitivity pass moves: a parameter of one device, or of all the devices of a model. */
interface Variable {
  name: string;
  targets: Toleranced[];
  tolerances: Tolerance[];
}

export function findVariables(all: Toleranced[], { vary, devices }: WorstCaseCommand): Variable[] {
  const variables = new Map<string, Variable>();
  for (const target of all) {
    const { element, model, parameter, given } = target;
    const lot = vary === 'dev' ? undefined : given.lot;
    const dev = vary === 'lot' ? undefined : given.dev;
    if (!(lot ?? dev) || devices?.includes(element.letter) === false) continue;
    const name = `${lot ? 'ALL DEVICES' : element.name} ${model.name} ${parameter}`;
    const variable = variables.get(name) ?? { name, targets: [], tolerances: [lot ?? [], dev ?? []].flat() };
    variable.targets.push(target);
    variables.set(name, variable);
  }
  return [...variables.values()];
}

export function worstCaseStudy(circuit: Circuit, command: WorstCaseCommand, evaluate: Evaluator): Study {
  const { options } = circuit.commands;
  const variables = findVariables(findToleranced(circuit, evaluate), command);
  const count = variables.length + 2;
  const nudge = command.by === undefined ? optionValue(options, 'RELTOL', evaluate) : evaluate(command.by);
  if (!(nudge > 0)) throw new Fault('The value of BY must be above 0.', command.place);
  const usualDirection = command.function === 'YMAX' || command.function === 'MAX' ? 'high' : 'low';
  const direction = (command.direction ?? usualDirection) === 'high' ? 1 : -1;

  function pass(number: number): Pass {
    if (number === 1) {
      return {
        number,
        role: 'nominal',
        label: 'SENSITIVITY NOMINAL',
        name: 'NOMINAL',
        isListed: true,
        listsValues: false,
      };
    }
    if (number === count) {
      const name = 'WORST CASE ALL DEVICES';
      return { number, role: 'worst', label: name, name, isListed: true, listsValues: true };
    }
    const { name } = variables[number - 2];
    return {
      number,
      role: 'sensitivity',
      label: `SENSITIVITY ${name}`,
      name,
      isListed: command.keepAll,
      listsValues: false,
    };
  }

  /** Away from 0 for `way` 1, as a sensitivity pass moves it. */
  function toLimit({ targets, tolerances }: Variable, way: number, inRun: Evaluator): Shift[] {
    const sign = Math.sign(inRun(targets[0].given.value)) || 1;
    const multiples = tolerances.map((tolerance): [Tolerance, number] => {
      const reach = (tolerance.distribution ?? options.words.get('DISTRIBUTION')) === 'GAUSS' ? GAUSS_REACH : 1;
      return [tolerance, way * reach * (tolerance.relative ? 1 : sign)];
    });
    return targets.map((target) => shiftBy(target, multiples, inRun));
  }

  function shifts({ number, role }: Pass, { evaluate: inRun, trends }: Basis): Shift[] {
    if (role === 'nominal') return [];
    if (role === 'worst')
      return variables.flatMap((variable, index) => toLimit(variable, direction * trends[index], inRun));
    const variable = variables[number - 2];
    // No factor moves a parameter of 0, so that one moves by a share of its tolerance.
    if (inRun(variable.targets[0].given.value) === 0) return toLimit(variable, nudge, inRun);
    return variable.targets.map((target) => ({ target, relative: nudge, absolute: 0 }));
  }

  return { command, count, pass, shifts, nudge };
}
