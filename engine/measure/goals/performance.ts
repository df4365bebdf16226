import { Fault } from '../../text/diagnostics.ts';
import { formatSpice } from '../../text/numbers.ts';
import { type Measurement, stepsOf } from './measure.ts';

/** A measurement against a stepped variable. */
export interface Performance extends Measurement {
  /** Along the x axis. Runs that step nothing go by their number, as `Run`. */
  variable: string;
  /** All that differ between the runs. */
  variables: string[];
  /** One for each file and setting of the other variables, in ascending x. NaN marks a failed run. */
  curves: { label: string; file: number; x: Float64Array; y: Float64Array }[];
}

const RUN_NUMBER = 'Run';

/** Against `wanted`, or else the outermost variable that changes. */
export function performanceOf(measurement: Measurement, wanted?: string): Performance {
  if (measurement.runs.length < 2) {
    throw new Fault('Performance analysis needs two runs or more.', undefined, 'Step a parameter or the temperature.');
  }
  const runs = measurement.runs.map((each) => ({ ...each, steps: stepsOf(each.run) }));
  const byName = Map.groupBy(
    runs.flatMap(({ steps }) => steps),
    ({ name }) => name,
  );
  const variables = [...byName]
    .filter(([, steps]) => steps.some(({ value }) => value !== steps[0].value))
    .map(([name]) => name);
  const variable = variables.find((name) => name.toUpperCase() === wanted?.toUpperCase()) ?? variables[0] ?? RUN_NUMBER;
  const points = runs.flatMap(({ file, run, steps, value }) => {
    const x = variables.length === 0 ? run.number : steps.find(({ name }) => name === variable)?.value;
    const others = steps.filter(({ name }) => name !== variable && variables.includes(name));
    const label = others.map(({ name, value }) => `${name}=${formatSpice(value)}`).join(' ');
    return x === undefined ? [] : [{ file, label, x, y: value }];
  });
  points.sort((one, other) => one.x - other.x);
  const curves = [...Map.groupBy(points, ({ file, label }) => `${file} ${label}`).values()].map((members) => ({
    label: members[0].label,
    file: members[0].file,
    x: Float64Array.from(members, ({ x }) => x),
    y: Float64Array.from(members, ({ y }) => y),
  }));
  return { ...measurement, variable, variables, curves };
}
