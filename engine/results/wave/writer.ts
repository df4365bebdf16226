import type { ByteSink } from '../bytes.ts';
import type { Report } from '../reports.ts';
import type { Ending, ResultSink, Run, Section, Signal } from '../sink.ts';
import type { Wiring } from '../wiring.ts';
import { ChunkBuilder } from './chunk-builder.ts';
import { encodeNote, type FinishedRun, fileHeader, isStored, type JobPart, type Note } from './format.ts';

/** Appends a simulation's results to a waveform file, holding one chunk in memory at most. */
export class WaveWriter implements Omit<ResultSink, 'diagnose'> {
  private readonly sink: ByteSink;
  private readonly chunk = new ChunkBuilder();
  private readonly signalLists = new Map<Section['kind'], { signals: Signal[]; index: number }>();
  private readonly isPart: boolean;
  private collation: FinishedRun['collation'];
  private sectionCount = 0;

  constructor(sink: ByteSink, title: string, part?: JobPart, wiring?: Wiring) {
    this.isPart = part !== undefined;
    this.sink = sink;
    sink.write(fileHeader());
    this.note({ note: 'title', title, part, wiring });
  }

  begin(section: Section): void {
    const { signals, ...rest } = section;
    const earlier = this.signalLists.get(section.kind);
    const repeated = earlier !== undefined && sameSignals(earlier.signals, signals);
    if (!repeated) this.signalLists.set(section.kind, { signals, index: this.sectionCount });
    this.note({ note: 'begin', section: rest, signals: repeated ? earlier.index : signals });
    this.sectionCount++;
    this.chunk.begin(section);
  }

  append(rows: Float64Array): void {
    for (let taken = 0; taken < rows.length; ) {
      taken += this.chunk.add(rows, taken);
      if (this.chunk.isFull) this.flush();
    }
  }

  end(ending: Ending): void {
    this.flush();
    this.note({ note: 'end', ending });
  }

  report(run: Run, report: Report): void {
    if (isStored(report)) this.note({ note: 'report', run, report });
    if (report.kind === 'collation') this.collation = { run, report };
  }

  endRun(number: number, ending: Ending): void {
    const { collation } = this;
    this.collation = undefined;
    if (this.isPart && ending !== 'stopped') this.note({ note: 'run', finished: { number, ending, collation } });
  }

  /** Writes the rows gathered so far as a short chunk, so that a reader sees them. */
  flush(): void {
    if (!this.chunk.isEmpty) this.sink.write(this.chunk.take());
  }

  /** Records how the whole job ended. A file without this is still being written, or was cut short. */
  finish(ending: Ending): void {
    this.flush();
    this.note({ note: 'finish', ending });
  }

  private note(note: Note): void {
    this.sink.write(encodeNote(note));
  }
}

function sameSignals(first: Signal[], second: Signal[]): boolean {
  if (first.length !== second.length) return false;
  return first.every(({ name, unit }, index) => name === second[index].name && unit === second[index].unit);
}
