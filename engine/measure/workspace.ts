import type { Run, Section } from '../results/sink.ts';
import { Fault } from '../text/diagnostics.ts';
import { splitName } from './language/lists.ts';
import type { Selection, Syntax } from './language/syntax.ts';
import { TraceSummary } from './plotting/summary.ts';
import { spectrumOf } from './spectrum/spectrum.ts';
import type { WindowName } from './spectrum/windows.ts';
import { TraceCompiler } from './traces/compile.ts';
import { restricted } from './traces/grids.ts';
import { shown } from './traces/pointwise.ts';
import { type LoadedSection, type ResultFile, Sections } from './traces/sections.ts';
import { type AxisName, endsOf, type Interval, type Trace } from './traces/trace.ts';
import { Vocabulary } from './vocabulary.ts';

export interface WorkspaceOptions {
  kind: Section['kind'];
  /** Macros and goal functions, as the text of a `.prb` file. */
  definitions?: string;
  /** The part of the sweep that the FFT, goal functions and range functions see. */
  interval?: Interval;
  /** Turns every trace into its spectrum, with this window. */
  fourier?: WindowName;
}

/** An expression in one section of one file. */
export interface CurveName {
  expression: string;
  file: number;
  section: number;
}

/** What an expression draws: a curve for each section that has its variables. */
export interface TraceFamily {
  /** What follows `;`, or else the expression. */
  name: string;
  unit: string;
  /** The x axis, with the ends of the data so far. */
  axis: AxisName & { start: number; end: number };
  curves: (CurveName & { run: Run; points: number })[];
}

interface Curve {
  /** Real: what is drawn. */
  trace: Trace;
  summary: TraceSummary;
  used: LoadedSection[];
  /** The points that it was made from, unless it can follow their growth. */
  madeFrom?: number;
}

/** The curves of the expressions used least lately are dropped beyond this many points, or this many expressions. */
const MOST_CACHED_POINTS = 120e6;
const MOST_CACHED_EXPRESSIONS = 200;
/** A curve that holds its points needs this many times the memory of one that has only a summary. */
const HELD_POINT_WEIGHT = 6;

function pointsIn(sections: LoadedSection[]): number {
  return sections.reduce((sum, { axis }) => sum + axis.length, 0);
}

/** Evaluates trace expressions on one kind of analysis in some files, finished or growing. Faults are thrown. */
export class Workspace {
  readonly sections: Sections;
  readonly vocabulary: Vocabulary;
  readonly options: WorkspaceOptions;
  private readonly cache = new Map<string, { syntax: Syntax; curves: Map<LoadedSection, Curve>; weight: number }>();

  constructor(files: ResultFile[], options: WorkspaceOptions) {
    this.sections = new Sections(files, options.kind);
    this.vocabulary = new Vocabulary(options.definitions);
    this.options = options;
  }

  /** Throws the first section's fault when no section has what the expression needs. */
  family(expression: string): TraceFamily {
    const members = new Map<string, TraceFamily['curves'][number] & { trace: Trace }>();
    let fault: Fault | undefined;
    for (const home of this.sections.all) {
      const { file, section, header } = home;
      try {
        const { trace, used } = this.curve({ expression, file, section });
        // With `@`, several sections give the same curve.
        const key = used.map((each) => `${each.file}:${each.section}`).join();
        if (members.has(key) || (used.length > 0 && !used.includes(home))) continue;
        members.set(key, { expression, file, section, run: header.run, points: trace.axis.length, trace });
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        fault ??= error;
      }
    }
    const traces = [...members.values()].map(({ trace }) => trace);
    if (traces.length === 0) throw fault ?? new Fault('The results have no analysis of this kind.');
    const { name, unit, logarithmic } = traces[0].axis;
    const ends = traces.flatMap(({ axis }) => (axis.length > 0 ? endsOf(axis) : [])).sort((a, b) => a - b);
    return {
      name: splitName(expression).name,
      unit: traces[0].unit,
      axis: { name, unit, logarithmic, start: ends[0] ?? 0, end: ends.at(-1) ?? 0 },
      curves: [...members.values()].map(({ trace: _, ...curve }) => curve),
    };
  }

  curve(name: CurveName): Curve {
    const { cache } = this;
    const home = this.sections.at(name);
    const entry = cache.get(name.expression) ?? {
      syntax: this.vocabulary.parse(name.expression),
      curves: new Map(),
      weight: 0,
    };
    cache.delete(name.expression);
    cache.set(name.expression, entry);
    const known: Curve | undefined = entry.curves.get(home);
    if (known && (known.madeFrom === undefined || known.madeFrom === pointsIn(known.used))) return known;

    const compiler = this.compilerFor(home);
    const trace = this.processed(compiler.compile(entry.syntax));
    const { used } = compiler;
    const follows = compiler.followsGrowth && !this.options.fourier && trace.axis.isAscending;
    const curve = { trace, summary: new TraceSummary(trace), used, madeFrom: follows ? undefined : pointsIn(used) };
    entry.curves.set(home, curve);
    if (!known && !trace.stored) entry.weight += trace.axis.length * (follows ? 1 : HELD_POINT_WEIGHT);
    this.trim();
    return curve;
  }

  compilerFor(home: LoadedSection): TraceCompiler {
    return new TraceCompiler(this.sections, home, this.options.interval);
  }

  /** An expression within the interval, and not turned into its spectrum. */
  limited(home: LoadedSection, syntax: Syntax, selection?: Selection): Trace {
    return restricted(this.compilerFor(home).compile(syntax, selection), this.options.interval);
  }

  /** What is drawn of a trace. */
  processed(trace: Trace): Trace {
    const { fourier, interval } = this.options;
    return shown(fourier ? spectrumOf(restricted(trace, interval), fourier) : trace);
  }

  private trim(): void {
    const { cache } = this;
    let weight = [...cache.values()].reduce((sum, entry) => sum + entry.weight, 0);
    for (const [expression, entry] of cache) {
      if (cache.size === 1 || (weight <= MOST_CACHED_POINTS && cache.size <= MOST_CACHED_EXPRESSIONS)) return;
      weight -= entry.weight;
      cache.delete(expression);
    }
  }
}
