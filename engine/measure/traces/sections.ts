import type { Section } from '../../results/sink.ts';
import type { WaveReader } from '../../results/wave/reader.ts';
import { Fault } from '../../text/diagnostics.ts';
import { counted, listNames } from '../../text/spelling.ts';
import type { Selection } from '../language/syntax.ts';
import type { Axis, Trace } from './trace.ts';

export interface ResultFile {
  /** Without its folder. */
  name: string;
  reader: WaveReader;
}

/** One run's analysis in one of the loaded files. */
export interface LoadedSection {
  file: number;
  /** Its index in that file. */
  section: number;
  /** Among the file's sections of its kind, from 0. */
  place: number;
  reader: WaveReader;
  header: Section;
  axis: Axis;
}

function storedAxis(reader: WaveReader, section: number): Axis {
  const stored = reader.sections[section];
  const { name, unit, logarithmic } = stored.header.sweep;
  return {
    name,
    unit,
    logarithmic,
    get length(): number {
      return stored.points;
    },
    get isAscending(): boolean {
      return reader.isAscending(section);
    },
    read: (start, end) => reader.range(section, 'sweep', start, end),
  };
}

export function storedTrace({ reader, section, header, axis }: LoadedSection, signal: number): Trace {
  const { complex } = header;
  return {
    axis,
    unit: header.signals[signal].unit,
    complex,
    stored: { reader, section, signal },
    read: (start, end) => ({
      re: reader.range(section, signal, start, end, 'real'),
      im: complex ? reader.range(section, signal, start, end, 'imaginary') : undefined,
    }),
  };
}

function stemOf(name: string): string {
  return name.replace(/^.*[\\/]|\.[^.]*$/g, '').toUpperCase();
}

/** The sections of one kind of analysis in some files, which may still be growing. */
export class Sections {
  readonly files: ResultFile[];
  readonly kind: Section['kind'];
  all: LoadedSection[] = [];
  private readonly byFile: LoadedSection[][];
  private readonly byIndex: Map<number, LoadedSection>[];

  constructor(files: ResultFile[], kind: Section['kind']) {
    this.files = files;
    this.kind = kind;
    this.byFile = files.map(() => []);
    this.byIndex = files.map(() => new Map());
    this.refresh();
  }

  /** Takes in the sections that the readers have found since. */
  refresh(): void {
    for (const [file, { reader }] of this.files.entries()) {
      for (const { index: section, header } of reader.sections) {
        if (header.kind !== this.kind || this.byIndex[file].has(section)) continue;
        const place = this.byFile[file].length;
        const loaded = { file, section, place, reader, header, axis: storedAxis(reader, section) };
        this.byFile[file].push(loaded);
        this.byIndex[file].set(section, loaded);
      }
    }
    this.all = this.byFile.flat();
  }

  at({ file, section }: { file: number; section: number }): LoadedSection {
    const found = this.byIndex[file]?.get(section);
    if (!found) throw new Fault('The results no longer have that run.');
    return found;
  }

  /** What `@` picks for a curve of the section `home`. A file alone gives its section in the same place. */
  selected({ section, file }: Selection, home: LoadedSection): LoadedSection {
    if (section === undefined && file === undefined) return home;
    const among = file === undefined ? this.all : this.byFile[this.fileIndex(file)];
    const found = among[section === undefined ? Math.min(home.place, among.length - 1) : section - 1];
    if (found) return found;
    const where = file === undefined ? 'the results have' : 'that file has';
    throw new Fault(
      `There is no section ${section ?? 1}: ${where} ${counted(among.length, 'section')} of this analysis.`,
    );
  }

  private fileIndex(file: number | string): number {
    const names = this.files.map(({ name }) => name);
    let index =
      typeof file === 'number' ? file - 1 : names.findIndex((name) => name.toUpperCase() === file.toUpperCase());
    if (typeof file === 'string' && index < 0) index = names.map(stemOf).indexOf(stemOf(file));
    if (!names[index])
      throw new Fault(`There is no file ${file}.`, undefined, `The loaded files are ${listNames(names)}.`);
    return index;
  }
}
