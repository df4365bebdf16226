import { dirname } from 'node:path';
import type { ByteSink } from '../../engine/results/bytes.ts';
import { exportCsv } from '../../engine/results/exports/csv.ts';
import { exportJson } from '../../engine/results/exports/json.ts';
import { exportRaw } from '../../engine/results/exports/raw.ts';
import { WaveReader } from '../../engine/results/wave/reader.ts';
import { FileSink, FileSource, makeFolder } from '../host/disk.ts';

export const EXPORT_FORMATS = ['json', 'raw', 'csv'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

const EXPORTERS: Record<ExportFormat, (wave: WaveReader, sink: ByteSink) => void> = {
  json: exportJson,
  raw: exportRaw,
  csv: exportCsv,
};

/** Converts a waveform file. Throws a `DiskError` or a `Fault`. */
export function exportResults(wavePath: string, format: ExportFormat, path: string): void {
  const source = new FileSource(wavePath);
  try {
    const wave = new WaveReader(source, wavePath);
    makeFolder(dirname(path));
    const sink = new FileSink(path);
    try {
      EXPORTERS[format](wave, sink);
    } finally {
      sink.close();
    }
  } finally {
    source.close();
  }
}
