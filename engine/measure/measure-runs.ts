import type { Section } from '../results/sink.ts';
import { Fault } from '../text/diagnostics.ts';
import { type Measurement, measure } from './goals/measure.ts';
import { partsOf, type Syntax } from './language/syntax.ts';
import type { ResultFile } from './traces/sections.ts';
import { Vocabulary } from './vocabulary.ts';
import { Workspace } from './workspace.ts';

type Kind = Section['kind'];

const KINDS: Kind[] = ['tran', 'ac', 'dc', 'noise'];
const KINDS_OF_UNITS: Partial<Record<string, Kind>> = { Hz: 'ac', s: 'tran' };
const AC_VARIABLE = /^[VI](\w*(DB|P)|[MRI])$/i;
const AC_WORD = /^(DB|P|G|M|R|IMG|Frequency)$/i;

function kindAskedBy(part: Syntax, { goals }: Vocabulary): string | undefined {
  if (part.kind === 'variable') return AC_VARIABLE.test(part.head) ? 'ac' : undefined;
  if (part.kind === 'number') return KINDS_OF_UNITS[part.unit];
  if (part.kind !== 'call' && part.kind !== 'name') return undefined;
  if (/^(FFT|THD|Time)$/i.test(part.text)) return 'tran';
  if (part.kind === 'name') return /^Frequency$/i.test(part.text) ? 'ac' : undefined;
  return AC_WORD.test(part.text) ? 'ac' : goals.get(part.text.toUpperCase())?.analysis;
}

/**
 * A measurement in every run of a file, on the analysis that is named, or else on the one that the expression is meant
 * for. `others` are the analyses that it might as well have meant. Throws a `Fault`.
 */
export function measureRuns(
  file: ResultFile,
  expression: string,
  definitions = '',
  named?: Kind,
): Measurement & { kind: Kind; others: Kind[] } {
  const vocabulary = new Vocabulary(definitions);
  const asked = partsOf(vocabulary.parse(expression)).map((part) => kindAskedBy(part, vocabulary));
  const isPresent = (kind: Kind): boolean => file.reader.sections.some(({ header }) => header.kind === kind);
  const likely = [...KINDS.filter((kind) => asked.includes(kind)), ...KINDS];
  const kinds = [...new Set(named ? [named] : likely)].filter(isPresent);
  let fault: Fault | undefined;
  for (const [index, kind] of kinds.entries()) {
    try {
      const measurement = measure(new Workspace([file], { kind, definitions }), expression);
      const others = asked.includes(kind) ? [] : kinds.slice(index + 1).filter((other) => other !== 'noise');
      return { ...measurement, kind, others };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      fault ??= error;
    }
  }
  throw fault ?? new Fault(`${file.name} has no ${named ?? 'swept'} analysis.`);
}
