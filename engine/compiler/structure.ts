import type { DeviceForm } from './device-form.ts';
import type { Graph } from './graph.ts';
import type { Traced } from './trace.ts';

/** An instance's values, split into what decides its code and what the code reads. */
export interface SplitValues {
  key: string;
  data: number[];
}

function isData(form: DeviceForm, value: unknown): value is number {
  return typeof value === 'number' && (value !== 0 || form.keepsZeros === true);
}

export function splitValues(form: DeviceForm, values: object): SplitValues {
  const split: SplitValues = { key: form.name, data: [] };
  collect(form, values, split);
  return split;
}

function collect(form: DeviceForm, record: object, split: SplitValues): void {
  let runOfData = 0;
  for (const value of Object.values(record)) {
    if (isData(form, value)) {
      split.data.push(value);
      runOfData++;
      continue;
    }
    split.key += ` ${runOfData}:`;
    runOfData = 0;
    if (typeof value === 'object') collect(form, value, split);
    else split.key += value;
  }
  split.key += ` ${runOfData};`;
}

/** The values as the equations receive them in a trace: data terms, numbered as `splitValues` lists them. */
export function symbolicValues(form: DeviceForm, values: object, graph: Graph): Record<string, Traced> {
  let count = 0;

  function convert(value: unknown): Traced {
    if (isData(form, value)) return graph.leaf('data', count++);
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, convert(field)]));
  }

  return convert(values) as Record<string, Traced>;
}
