import type { Value } from '../../expressions/expression.ts';
import type { ProbeRequest, TableRequest } from '../commands.ts';
import type { Reader } from '../reader.ts';
import { hasSwitch } from './analyses.ts';
import { forEachOutput, outputOf, readOutput, takeOutputText } from './outputs.ts';

const ANALYSES = { DC: 'dc', AC: 'ac', NOISE: 'noise', TRAN: 'tran' } as const;
const WILDCARD = /^(V|I|W|D|NOISE)\s*\(\s*(?:\*|(ALIAS)\s*\(\s*\*\s*\))\s*\)$/;
const WILDCARD_KINDS = { V: 'voltage', I: 'current', W: 'power', NOISE: 'noise' } as const;
const NOISE_SHARE = /^N(TOT|R[DGSBCE]|SI[DBC]|FI[DB])\s*\(/;

/** `.PRINT`, `.PLOT` and `.WATCH`. */
export function readTable(reader: Reader, form: TableRequest['form']): TableRequest {
  if (reader.tokens[0].upper.endsWith('/DGTLCHG')) reader.fail('digital output is not supported yet.');
  const analysis = ANALYSES[reader.expect('DC', 'AC', 'NOISE', 'TRAN')];
  const outputs: TableRequest['outputs'] = [];
  let withoutLimits = 0;
  forEachOutput(reader, () => {
    const output = readOutput(reader);
    if (output.quantity.kind.endsWith('Noise') && analysis !== 'noise' && analysis !== 'ac') {
      reader.fail(
        `${output.text} is a result of .NOISE.`,
        reader.peek(-1),
        `Write ${reader.subject} NOISE ${output.text}.`,
      );
    }
    outputs.push(output);
    if (form === 'print' || !reader.atValue()) return;
    const limits: [Value, Value] = [reader.value('the lower limit'), reader.value('the upper limit')];
    // A plot's limits hold for all the outputs since the last ones.
    for (const limited of outputs.slice(form === 'plot' ? withoutLimits : -1)) limited.limits = limits;
    withoutLimits = outputs.length;
  });
  return { place: reader.place, form, analysis, outputs };
}

/** Gives nothing for a bare `.PROBE`, which keeps everything. */
export function readProbe(reader: Reader): ProbeRequest | undefined {
  if (hasSwitch(reader, 'CSDF')) reader.draft.circuit.commands.probeAsText = true;
  if (reader.done) return undefined;
  const request: ProbeRequest = { outputs: [], wildcards: [] };
  forEachOutput(reader, () => {
    const written = takeOutputText(reader);
    const upper = written.text.toUpperCase();
    const wildcard = WILDCARD.exec(upper);
    if (wildcard?.[1] === 'D') return;
    const kind = NOISE_SHARE.test(upper) ? 'noise' : WILDCARD_KINDS[wildcard?.[1] as keyof typeof WILDCARD_KINDS];
    if (kind) request.wildcards.push({ kind, topLevel: wildcard?.[2] !== undefined });
    else request.outputs.push(outputOf(written, reader.scope));
  });
  return request;
}
