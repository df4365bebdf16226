import { optionValue } from '../devices/options.ts';
import { createEvaluator } from '../expressions/evaluate.ts';
import type { Circuit } from '../netlist/circuit.ts';
import type { SettingsReport } from '../results/reports.ts';
import type { Diagnostic } from '../text/diagnostics.ts';
import { objectionToSetting, RUNTIME_OPTIONS, RUNTIME_SETTINGS, type RuntimeSettings } from './runtime-settings.ts';
import { maximumStepAt } from './transient-span.ts';

/** How a caller steers a simulation. It may change any field between two slices. */
export interface Control {
  /** In place of the netlist's values and schedules. One that is left out, or taken out again, is the netlist's. */
  settings: RuntimeSettings;
  /** Set when someone can decide how to go on. The simulation then waits where `Progress.waiting` describes. */
  canResume: boolean;
  /** A transient waits when it reaches this time. */
  pauseAt?: number;
}

/** The netlist's own values, at time 0. TSTOP and TMAX are left out where it has none. */
export function originalSettings({ parameters, commands: { options, transient } }: Circuit): RuntimeSettings {
  const evaluate = createEvaluator(parameters, { temperature: 27 });
  const settings: RuntimeSettings = {};
  for (const name of RUNTIME_OPTIONS) settings[name] = optionValue(options, name, evaluate);
  if (transient) settings.TSTOP = evaluate(transient.stop);
  const maximumStep = transient ? maximumStepAt(transient, evaluate, 0) : Infinity;
  if (Number.isFinite(maximumStep)) settings.TMAX = maximumStep;
  return settings;
}

/** The simulation's side of a `Control`. */
export class Steering {
  readonly control: Control;
  /** Those of the caller's settings that were sound. */
  readonly settings: RuntimeSettings = {};
  private seen: RuntimeSettings = {};

  constructor(control: Control = { settings: {}, canResume: false }) {
    this.control = control;
  }

  get options(): [name: string, value: number][] {
    return Object.entries(this.settings).filter(([name]) => name !== 'TSTOP' && name !== 'TMAX');
  }

  /** Takes in what the caller has changed since the last look. */
  poll(diagnose: (diagnostic: Diagnostic) => void): SettingsReport['changes'] {
    const changes: SettingsReport['changes'] = [];
    for (const name of RUNTIME_SETTINGS) {
      const value = this.control.settings[name];
      if (Object.is(value, this.seen[name])) continue;
      this.seen[name] = value;
      const objection = value === undefined ? undefined : objectionToSetting(name, value);
      if (objection) diagnose({ severity: 'warning', message: `${objection} It stays as it was.` });
      if (objection || value === this.settings[name]) continue;
      if (value === undefined) delete this.settings[name];
      else this.settings[name] = value;
      changes.push({ name, value });
    }
    return changes;
  }
}
