import type { Conditions } from '../devices/bind-circuit.ts';
import type { Value } from '../expressions/expression.ts';
import type { AcCommand, Sweep, SweptVariable } from '../netlist/commands.ts';
import { Fault, type Place } from '../text/diagnostics.ts';
import { formatSpice } from '../text/numbers.ts';

/** The values that something is swept over, worked out as they are asked for. */
export interface Points {
  count: number;
  at(index: number): number;
  isLogarithmic: boolean;
}

const MOST_POINTS = 1e8;
/** A last point that rounding has put this share of a step beyond the end still counts. */
const SLACK = 1e-6;

function withinLimit(points: Points, place: Place): Points {
  if (points.count <= MOST_POINTS) return points;
  const count = points.count.toPrecision(3);
  throw new Fault(
    `The sweep has ${count} points; the limit is ${MOST_POINTS.toExponential()}.`,
    place,
    'Use a larger step.',
  );
}

/** Takes off the rounding that would make 0.3 of 0.1 + 0.2, or leave 1e-17 where 0 was meant. */
function tidy(value: number, scale: number): number {
  return Math.abs(value) < 1e-9 * scale ? 0 : Number(value.toPrecision(14));
}

function linearPoints(start: number, end: number, increment: number, place: Place): Points {
  if (start === end) return { count: 1, at: () => start, isLogarithmic: false };
  if (increment === 0) throw new Fault('The step of the sweep is 0.', place);
  const step = Math.abs(increment) * Math.sign(end - start);
  const count = Math.floor((end - start) / step + SLACK) + 1;
  return withinLimit({ count, at: (index) => tidy(start + index * step, Math.abs(step)), isLogarithmic: false }, place);
}

function logarithmicPoints(start: number, end: number, density: number, base: number, place: Place): Points {
  if (!(start * end > 0)) {
    throw new Fault(
      'A sweep by decades or octaves cannot start at, end at or pass 0.',
      place,
      'Use a small value, or LIN.',
    );
  }
  if (!(density > 0)) throw new Fault('The number of points of the sweep must be above 0.', place);
  const span = (density * Math.log(end / start)) / Math.log(base);
  const at = (index: number): number => tidy(start * base ** ((Math.sign(span) * index) / density), 0);
  return withinLimit({ count: Math.floor(Math.abs(span) + SLACK) + 1, at, isLogarithmic: true }, place);
}

export function sweepPoints({ range, place }: Sweep, evaluate: (value: Value) => number): Points {
  if (range.kind === 'list') {
    const values = range.values.map(evaluate);
    return { count: values.length, at: (index) => values[index], isLogarithmic: false };
  }
  const [start, end, increment] = [range.start, range.end, range.increment].map(evaluate);
  if (range.kind === 'linear') return linearPoints(start, end, increment, place);
  return logarithmicPoints(start, end, increment, range.kind === 'decade' ? 10 : 2, place);
}

export function frequencyPoints(command: AcCommand, evaluate: (value: Value) => number): Points {
  const { spacing, place } = command;
  const [count, start, end] = [command.points, command.start, command.end].map(evaluate);
  const units = 'M is milli: write MEG for megahertz.';
  if (!(start > 0)) throw new Fault('The first frequency must be above 0.', place);
  if (end < start) throw new Fault('The last frequency is below the first.', place, units);
  if (!(count >= 1)) throw new Fault('The number of frequencies must be at least 1.', place);
  if (spacing === 'linear') {
    return linearPoints(start, count < 2 ? start : end, (end - start) / (Math.floor(count) - 1), place);
  }
  const points = logarithmicPoints(start, end, count, spacing === 'decade' ? 10 : 2, place);
  if (points.at(points.count - 1) >= end * (1 - 1e-9)) return points;
  // The last frequency asked for is reached even when it is not on the grid.
  return { ...points, count: points.count + 1, at: (index) => Math.min(points.at(index), end) };
}

export function withValue(conditions: Conditions, variable: SweptVariable, value: number): Conditions {
  switch (variable.kind) {
    case 'temperature':
      return { ...conditions, temperature: value };
    case 'parameter':
      return { ...conditions, parameters: new Map(conditions.parameters).set(variable.name, value) };
    case 'source':
      return { ...conditions, sources: new Map(conditions.sources).set(variable.element, value) };
    case 'model': {
      const parameters = new Map(conditions.modelParameters?.get(variable.model)).set(variable.parameter, value);
      return { ...conditions, modelParameters: new Map(conditions.modelParameters).set(variable.model, parameters) };
    }
  }
}

export function sweepLabel({ name }: Pick<Sweep, 'name'>, value: number): string {
  return `${name}=${formatSpice(value)}`;
}
