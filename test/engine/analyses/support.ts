import { expect } from 'vitest';
import { simulate } from '../../../engine/analyses/simulate.ts';
import { Listing } from '../../../engine/results/listing/listing.ts';
import { MemoryFile } from '../results/memory-file.ts';
import { Results, readText } from '../simulation.ts';

export const BOLTZMANN = 1.380649e-23;
export const CHARGE = 1.602176634e-19;
export const KELVIN = 300.15;
export const THERMAL_VOLTAGE = (BOLTZMANN * KELVIN) / CHARGE;

export function expectNear(actual, expected, relative = 1e-9) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    relative * Math.abs(expected),
  );
}

/** The output file that some reports make, without its blank lines. */
export function listingOf(body, reports) {
  const file = new MemoryFile();
  const listing = new Listing(file, 'Sumac', new Date(2026, 0, 1));
  listing.describe(readText(body).circuit, []);
  for (const { run, ...report } of reports) listing.report(run, report);
  listing.conclude('complete', 0);
  return file.text.replace(/\n+/g, '\n');
}

/** Simulates with a control that can resume, and gives `decide` each slice at which the simulation waits. */
export function steer(body, decide, control = {}) {
  const fullControl = { settings: {}, canResume: true, ...control };
  const results = new Results();
  const waits = [];
  const simulation = simulate(readText(body).circuit, results, { control: fullControl });
  let slice = simulation.next();
  for (; !slice.done; slice = simulation.next()) {
    if (!slice.value.waiting) continue;
    waits.push(slice.value);
    decide(fullControl, waits.length, results);
  }
  results.ending = slice.value;
  return { results, waits };
}

export function stepsOf(section, from = 0, to = Infinity) {
  const times = section.sweep.filter((time) => time >= from && time <= to);
  return times.slice(1).map((time, index) => time - times[index]);
}
