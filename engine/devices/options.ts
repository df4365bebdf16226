import type { Value } from '../expressions/expression.ts';
import type { Options, Schedule } from '../netlist/commands.ts';

/** The numeric options that the devices and the solver read. */
export const optionDefaults = {
  RELTOL: 1e-3,
  VNTOL: 1e-6,
  ABSTOL: 1e-12,
  TRTOL: 7,
  GMIN: 1e-12,
  PIVREL: 1e-3,
  TNOM: 27,
  ITL1: 150,
  ITL2: 20,
  ITL4: 10,
  ITL5: 0,
  DEFL: 1e-4,
  DEFW: 1e-4,
  DEFAD: 0,
  DEFAS: 0,
};

export type OptionName = keyof typeof optionDefaults;

/** The value that holds at this time. */
export function scheduled(schedule: Schedule, evaluate: (value: Value) => number, time: number): number {
  let latest = schedule[0];
  for (const entry of schedule) {
    const from = evaluate(entry.time);
    if (from <= time && (from >= evaluate(latest.time) || evaluate(latest.time) > time)) latest = entry;
  }
  return evaluate(latest.value);
}

export function optionValue(options: Options, name: OptionName, evaluate: (value: Value) => number): number {
  const schedule = options.numbers.get(name);
  return schedule ? scheduled(schedule, evaluate, 0) : optionDefaults[name];
}
