// The summaries of `.MC` and `.WCASE`, from the records of their runs, however those were shared out.
import type { CollationReport, Finding } from './reports.ts';

type CollatingFunction = CollationReport['subject']['function'];

export interface SummaryRow {
  name: string;
  role: CollationReport['role'];
  outcome: CollationReport['outcome'];
}

export interface Summary {
  /** The largest value of the function first, and passes without one last. */
  rows: SummaryRow[];
  /** For YMAX: of each pass's largest deviation, with its sign. */
  spread?: { mean: number; sigma: number };
}

export function deviationOf({ value, nominal = value }: Finding): number {
  return value - nominal;
}

/** One finding from those of a pass's runs, of which an outer DC sweep makes several. */
export function combineFindings(name: CollatingFunction, findings: Finding[]): Finding | undefined {
  if (findings.length < 2 || name.endsWith('EDGE')) return findings[0];
  const largest = (size: (finding: Finding) => number): Finding =>
    findings.reduce((best, next) => (size(next) > size(best) ? next : best));
  if (name === 'YMAX') return largest((finding) => Math.abs(deviationOf(finding)));
  const sign = name === 'MAX' ? 1 : -1;
  const { nominal } = largest((finding) => sign * (finding.nominal ?? Number.NaN));
  return { ...largest(({ value }) => sign * value), nominal };
}

function rowOf(records: CollationReport[]): SummaryRow {
  const [{ name, role, subject }] = records;
  const outcomes = records.map(({ outcome }) => outcome);
  if (outcomes.includes('failed')) return { name, role, outcome: 'failed' };
  const findings = outcomes.filter((outcome) => typeof outcome === 'object');
  return { name, role, outcome: combineFindings(subject.function, findings) ?? 'not found' };
}

/** Takes the records of one summary: those with the same `batch` and `summary`, in any order. */
export function summarise(records: CollationReport[]): Summary {
  const isDeviation = records[0].subject.function === 'YMAX';
  const passes = Map.groupBy(
    records.toSorted((a, b) => a.pass - b.pass),
    ({ pass }) => pass,
  );
  const rows = [...passes.values()].map(rowOf).filter(({ role }) => !(isDeviation && role === 'nominal'));
  const size = ({ outcome }: SummaryRow): number => {
    if (typeof outcome === 'string') return -Number.MAX_VALUE;
    return isDeviation ? Math.abs(deviationOf(outcome)) : outcome.value;
  };
  const deviations = rows.flatMap(({ outcome }) => (typeof outcome === 'string' ? [] : [deviationOf(outcome)]));
  rows.sort((a, b) => size(b) - size(a));
  if (!isDeviation || deviations.length === 0) return { rows };
  const mean = deviations.reduce((sum, deviation) => sum + deviation, 0) / deviations.length;
  const variance = deviations.reduce((sum, deviation) => sum + (deviation - mean) ** 2, 0) / deviations.length;
  // Equal deviations differ by rounding, which is no spread.
  return { rows, spread: { mean, sigma: variance < 1e-18 * mean * mean ? 0 : Math.sqrt(variance) } };
}
