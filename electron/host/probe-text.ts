import { exportCsdf } from '../../engine/results/exports/csdf.ts';
import { WaveReader } from '../../engine/results/wave/reader.ts';
import manifest from '../../package.json' with { type: 'json' };
import { FileSink, FileSource } from './disk.ts';
import type { JobInput } from './job-input.ts';
import { protectInputs } from './job-output.ts';

/** Writes `NAME.csd` beside a finished `NAME.wave`, if a circuit has `.PROBE/CSDF`. */
export function writeProbeText({ circuits, paths }: JobInput, wave: string): void {
  if (!circuits.some(({ commands }) => commands.probeAsText)) return;
  const path = wave.replace(/wave$/, 'csd');
  protectInputs(path, paths);
  const source = new FileSource(wave);
  try {
    const sink = FileSink.replacing(path);
    try {
      exportCsdf(new WaveReader(source, wave), sink, manifest.version, new Date());
    } finally {
      sink.close();
    }
  } finally {
    source.close();
  }
}
