import { scanNumber } from '../../text/numbers.ts';

const UNITS: Record<string, string> = {
  V: 'V',
  A: 'A',
  W: 'W',
  S: 's',
  SEC: 's',
  H: 'Hz',
  HZ: 'Hz',
  D: '°',
  DEG: '°',
  '°': '°',
  DB: 'dB',
  OHM: 'Ω',
  Ω: 'Ω',
};
const SUFFIX = /^(?:meg|[fpnuµμmkgt])/i;

/** A number as Probe reads it: `m` is milli and `M` is mega, there is no `mil`, and a unit only labels an axis. */
export function scanTraceNumber(text: string, start: number): { value: number; unit: string; end: number } | undefined {
  const scanned = scanNumber(text, start);
  if (!scanned) return undefined;
  const letters = text.slice(scanned.digitsEnd, scanned.end);
  const suffix = SUFFIX.exec(letters)?.[0] ?? '';
  const digits = text.slice(start, scanned.digitsEnd);
  const value = scanNumber(digits + (suffix === 'M' ? 'MEG' : suffix), 0)?.value ?? scanned.value;
  return { value, unit: UNITS[letters.slice(suffix.length).toUpperCase()] ?? '', end: scanned.end };
}
