import type { Section } from '../results/sink.ts';
import { partsOf, type Syntax } from './language/syntax.ts';
import type { Vocabulary } from './vocabulary.ts';

type Kind = Section['kind'];

const AC_VARIABLE = /^[VI]\w*(DB|P)$|^[VI][MRIG]$/i;
const AC_WORD = /^(DB|P|G|M|R|IMG|Frequency)$/i;

function kindAskedBy(part: Syntax, { goals }: Vocabulary): string | undefined {
  if (part.kind === 'variable') return AC_VARIABLE.test(part.head) ? 'ac' : undefined;
  if (part.kind === 'number') return ({ Hz: 'ac', s: 'tran' } as Partial<Record<string, Kind>>)[part.unit];
  if (part.kind !== 'call' && part.kind !== 'name') return undefined;
  if (/^(FFT|THD|Time)$/i.test(part.text)) return 'tran';
  return AC_WORD.test(part.text) ? 'ac' : goals.get(part.text.toUpperCase())?.analysis;
}

/** The kinds of analysis in the order in which to try a measurement on them, and whether it asks for the first. */
export function likelyAnalyses(expression: string, vocabulary: Vocabulary): { kinds: Kind[]; isAsked: boolean } {
  const asked = partsOf(vocabulary.parse(expression)).map((part) => kindAskedBy(part, vocabulary));
  const kinds: Kind[] = ['tran', 'ac', 'dc', 'noise'];
  const first = kinds.filter((kind) => asked.includes(kind));
  return { kinds: [...new Set([...first, ...kinds])], isAsked: first.length > 0 };
}
