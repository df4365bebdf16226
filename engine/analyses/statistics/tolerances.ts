import type { Conditions } from '../../devices/bind-circuit.ts';
import { kindOf } from '../../devices/catalogue.ts';
import { givenParameters } from '../../devices/models.ts';
import type { Value } from '../../expressions/expression.ts';
import type { Circuit } from '../../netlist/circuit.ts';
import type { Element, Model, ModelParameter, Tolerance } from '../../netlist/elements.ts';
import type { VariedReport } from '../../results/reports.ts';

export type Evaluator = (value: Value) => number;

/** One device's use of a model parameter that has a tolerance. */
export interface Toleranced {
  element: Element;
  model: Model;
  parameter: string;
  given: ModelParameter;
}

/** A parameter becomes nominal·(1 + `relative`) + `absolute`. */
export interface Shift {
  target: Toleranced;
  relative: number;
  absolute: number;
}

function modelOf(element: Element): Model | undefined {
  if (element.letter === 'K') return element.coupled.kind === 'core' ? element.coupled.model : undefined;
  return 'model' in element ? element.model : undefined;
}

/** In the order of the netlist. */
export function findToleranced({ elements }: Circuit, evaluate: Evaluator): Toleranced[] {
  const known = new Map<Model, [string, ModelParameter][]>();
  return elements.flatMap((element) => {
    const model = modelOf(element);
    if (!model) return [];
    const parameters =
      known.get(model) ?? [...givenParameters(kindOf(model, evaluate), model)].filter(([, { dev, lot }]) => dev ?? lot);
    known.set(model, parameters);
    return parameters.map(([parameter, given]) => ({ element, model, parameter, given }));
  });
}

/** Moves a parameter by a multiple of each of the tolerances. */
export function shiftBy(
  target: Toleranced,
  multiples: [tolerance: Tolerance, multiple: number][],
  evaluate: Evaluator,
): Shift {
  const shift = { target, relative: 0, absolute: 0 };
  for (const [{ amount, relative }, multiple] of multiples) {
    shift[relative ? 'relative' : 'absolute'] += multiple * Math.abs(evaluate(amount));
  }
  return shift;
}

function shifted(nominal: number, { relative, absolute }: Shift): number {
  return nominal * (1 + relative) + absolute;
}

export function deviationOf(shifts: Shift[]): Conditions['deviation'] {
  const byElement = Map.groupBy(shifts, ({ target }) => target.element);
  return (_, user) => {
    const own = byElement.get(user);
    if (!own) return undefined;
    return (parameter, nominal, given) => {
      const shift = given && own.find(({ target }) => target.parameter === parameter);
      return shift ? shifted(nominal, shift) : nominal;
    };
  };
}

export function variedValues(shifts: Shift[], evaluate: Evaluator): VariedReport['values'] {
  return shifts.map((shift) => {
    const { element, model, parameter, given } = shift.target;
    const nominal = evaluate(given.value);
    return { device: element.name, model: model.name, parameter, nominal, value: shifted(nominal, shift) };
  });
}
