// Values that differ from the netlist's: through the temperature, or by the user's hand during a run.
import type { AdjustedPartsReport, SettingsReport } from '../reports.ts';
import type { Run } from '../sink.ts';
import { scientific } from './numbers.ts';
import type { Page } from './page.ts';

export const ADJUSTED_HEADING = 'TEMPERATURE-ADJUSTED VALUES';
const FAMILIES = { R: 'RESISTORS', C: 'CAPACITORS', L: 'INDUCTORS' };

export function printAdjustedParts(page: Page, run: Run, { parts }: AdjustedPartsReport): void {
  if (parts.length === 0 || page.style.flags.has('NOMOD')) return;
  page.headingOnce(ADJUSTED_HEADING, run);
  for (const [letter, family] of Map.groupBy(parts, (part) => part.letter)) {
    page.line(` **** ${FAMILIES[letter]}`);
    page.skip();
    page.line(' NAME           VALUE');
    page.skip();
    for (const { name, value } of family)
      page.line(` ${name.padEnd(12)} ${scientific(value, page.style.digits).padStart(10)}`);
    page.skip(2);
  }
}

export function printSettings(page: Page, run: Run, { analysis, at, changes }: SettingsReport): void {
  const variable = { bias: undefined, dc: 'THE SWEPT VALUE', ac: 'FREQ =', noise: 'FREQ =', tran: 'TIME =' }[analysis];
  page.heading('RUNTIME SETTINGS CHANGED', run);
  page.line(variable ? ` AT ${variable} ${scientific(at, 7)}` : ' BEFORE A BIAS POINT');
  page.skip();
  for (const { name, value } of changes) {
    page.line(`${name.padStart(12)} = ${value === undefined ? 'ORIGINAL VALUE' : scientific(value, 7)}`);
  }
  page.skip();
}
