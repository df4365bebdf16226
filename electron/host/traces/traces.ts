import { completionsOf } from '../../../engine/measure/completions.ts';
import { histogramOf } from '../../../engine/measure/goals/histogram.ts';
import { type Measurement, measure } from '../../../engine/measure/goals/measure.ts';
import { performanceOf } from '../../../engine/measure/goals/performance.ts';
import { problemOf } from '../../../engine/measure/language/problem.ts';
import { pathOf } from '../../../engine/measure/plotting/path.ts';
import { tableOf } from '../../../engine/measure/plotting/table.ts';
import { searchTrace } from '../../../engine/measure/search/search.ts';
import { distortionOf } from '../../../engine/measure/spectrum/distortion.ts';
import { valueAt } from '../../../engine/measure/traces/grids.ts';
import type { ResultFile } from '../../../engine/measure/traces/sections.ts';
import { Workspace } from '../../../engine/measure/workspace.ts';
import { Fault } from '../../../engine/text/diagnostics.ts';
import type { Handlers, Result } from '../../bridge/bridge.ts';
import type { Outcome, TraceCurve, TraceData, TraceReplies } from '../../bridge/traces.ts';
import { failure, messageOf } from '../failures.ts';
import { definitionsBeside, joinDefinitions } from './result-files.ts';

const MOST_WORKSPACES = 16;

function outcomeOf<Value>(work: () => Value): Outcome<Value> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    return { ok: false, ...problemOf(error) };
  }
}

function measureIn(workspace: Workspace, expression: string, chosen?: Omit<TraceCurve, 'expression'>[]): Measurement {
  return measure(
    workspace,
    expression,
    chosen?.map((section) => workspace.sections.at(section)),
  );
}

/** Answers what Probe windows ask about expressions, and keeps their summaries between requests. */
export class Traces {
  readonly #fileOf: (path: string) => Result<ResultFile>;
  /** The one used most lately comes last. */
  readonly #workspaces = new Map<string, Workspace>();

  readonly handlers: Handlers<Exclude<keyof TraceReplies, 'keepResults'>> = {
    listCompletions: ({ data }) => this.#with(data, completionsOf),
    resolveTraces: ({ data, expressions }) =>
      this.#with(data, (workspace) => expressions.map((expression) => outcomeOf(() => workspace.family(expression)))),
    readTraceSpans: ({ data, curves, from = -Infinity, to = Infinity, width, logarithmic }) =>
      this.#with(data, (workspace) =>
        curves.map((curve) => {
          const { trace, summary } = workspace.curve(curve);
          const [low, high] = [Math.min(from, to), Math.max(from, to)];
          return summary.span({ low, high, width, logarithmic: logarithmic ?? trace.axis.logarithmic });
        }),
      ),
    readTracePaths: ({ data, curves, x, across, up }) =>
      this.#with(data, (workspace) =>
        curves.map((curve) =>
          pathOf(workspace.curve({ ...curve, expression: x }).trace, workspace.curve(curve).trace, across, up),
        ),
      ),
    readTraceValues: ({ data, curves, at }) =>
      this.#with(data, (workspace) => Float64Array.from(curves, (curve) => valueAt(workspace.curve(curve).trace, at))),
    readTraceTable: ({ data, curves, range }) =>
      this.#with(data, (workspace) =>
        tableOf(
          curves.map((curve) => workspace.curve(curve).trace),
          range,
        ),
      ),
    searchTrace: ({ data, curve, command, from, view }) =>
      this.#with(data, (workspace) => searchTrace(workspace.curve(curve).trace, command, from, view)),
    measureGoals: ({ data, expressions, sections }) =>
      this.#with(data, (workspace) =>
        expressions.map((expression) => outcomeOf(() => measureIn(workspace, expression, sections))),
      ),
    readPerformance: ({ data, expressions, sections, variable }) =>
      this.#with(data, (workspace) =>
        expressions.map((expression) =>
          outcomeOf(() => performanceOf(measureIn(workspace, expression, sections), variable)),
        ),
      ),
    readHistogram: ({ data, expression, sections, bars }) =>
      this.#with(data, (workspace) => outcomeOf(() => histogramOf(measureIn(workspace, expression, sections), bars))),
    readDistortion: ({ data, curve, fundamental, harmonics }) =>
      this.#with(data, (workspace) => {
        const trace = workspace.limited(workspace.sections.at(curve), workspace.vocabulary.parse(curve.expression));
        return distortionOf(trace, { fundamental, harmonics });
      }),
  };

  constructor(fileOf: (path: string) => Result<ResultFile>) {
    this.#fileOf = fileOf;
  }

  #with<Value>(data: TraceData, work: (workspace: Workspace) => Value): Result<Value> {
    const files: ResultFile[] = [];
    for (const path of data.paths) {
      const file = this.#fileOf(path);
      if (!file.ok) return file;
      files.push(file.value);
    }
    try {
      return { ok: true, value: work(this.#workspaceOf(data, files)) };
    } catch (error) {
      const cure = error instanceof Fault ? error.diagnostic.cure : undefined;
      return failure([messageOf(error), cure].filter(Boolean).join(' '));
    }
  }

  #workspaceOf({ paths, kind, definitions, interval, fourier }: TraceData, files: ResultFile[]): Workspace {
    const key = JSON.stringify([paths, kind, definitions, interval, fourier]);
    let workspace = this.#workspaces.get(key);
    // A new run makes a new reader.
    if (workspace?.sections.files.every(({ reader }, index) => reader === files[index].reader))
      workspace.sections.refresh();
    else {
      const all = joinDefinitions([definitionsBeside(paths[0]), definitions]);
      workspace = new Workspace(files, { kind, definitions: all, interval, fourier });
    }
    this.#workspaces.delete(key);
    this.#workspaces.set(key, workspace);
    for (const old of [...this.#workspaces.keys()].slice(0, -MOST_WORKSPACES)) this.#workspaces.delete(old);
    return workspace;
  }
}
