import type { Run } from '../../results/sink.ts';
import { Fault } from '../../text/diagnostics.ts';
import { parseNumber } from '../../text/numbers.ts';
import { counted, didYouMean } from '../../text/spelling.ts';
import type { GoalDefinition } from '../language/definitions.ts';
import { splitName } from '../language/lists.ts';
import { faultAt } from '../language/problem.ts';
import type { Selection, Syntax, SyntaxOf } from '../language/syntax.ts';
import { evaluateScalar, type Quantity } from '../scalars.ts';
import { NotFound } from '../search/search.ts';
import { distortionOf } from '../spectrum/distortion.ts';
import { placed } from '../traces/compile.ts';
import { restricted } from '../traces/grids.ts';
import type { LoadedSection } from '../traces/sections.ts';
import type { Trace } from '../traces/trace.ts';
import { DISTORTION } from '../vocabulary.ts';
import type { Workspace } from '../workspace.ts';
import { evaluateGoal, isTraceParameter } from './goal.ts';

/** A point that a goal function marked. */
export interface Mark {
  number: number;
  x: number;
  y: number;
  /** The argument on whose trace it lies, as written. */
  trace: string;
}

export interface MeasuredRun {
  file: number;
  section: number;
  run: Run;
  /** NaN when there is a failure. */
  value: number;
  failure?: string;
  /** Those found before a failure too. */
  marks: Mark[];
}

export interface Measurement {
  /** What follows `;`, or else the expression. */
  name: string;
  unit: string;
  runs: MeasuredRun[];
}

/** The stepped variables that a run's label names, as in `R=1k TEMP=50`. */
export function stepsOf({ label }: Run): { name: string; value: number }[] {
  return [...label.matchAll(/([^\s=]+)=(\S+)/g)].flatMap(([, name, text]) => {
    const value = parseNumber(text);
    return value === undefined ? [] : [{ name, value }];
  });
}

/** Evaluates one measurement in one section. */
class Measurer {
  readonly marks: Mark[] = [];
  private readonly workspace: Workspace;
  private readonly home: LoadedSection;
  private readonly text: string;

  constructor(workspace: Workspace, home: LoadedSection, text: string) {
    this.workspace = workspace;
    this.home = home;
    this.text = text;
  }

  evaluate(syntax: Syntax, selection: Selection = {}): Quantity {
    return evaluateScalar(syntax, (part) => this.leaf(part, selection), this.goalNames());
  }

  private goalNames(): string[] {
    return [...this.workspace.vocabulary.goals.values()].map(({ name }) => name);
  }

  private leaf(syntax: Syntax, selection: Selection): Quantity | undefined {
    if (syntax.kind === 'selected') return this.evaluate(syntax.operand, { ...selection, ...syntax.selection });
    if (syntax.kind === 'variable') {
      const written = this.text.slice(syntax.start, syntax.end);
      const cure = didYouMean(syntax.head, this.goalNames()) ?? `Put it in a goal function, as in Max(${written}).`;
      throw faultAt(syntax, `${written} is not a goal function.`, cure);
    }
    if (syntax.kind !== 'name' && syntax.kind !== 'call') return undefined;
    const name = syntax.text.toUpperCase();
    if (syntax.kind === 'name') {
      const { run } = placed(syntax, () => this.workspace.sections.selected(selection, this.home)).header;
      const step = stepsOf(run).find((each) => each.name.toUpperCase() === name);
      return step && { value: step.value, unit: '' };
    }
    const definition = this.workspace.vocabulary.goals.get(name);
    if (definition) return this.goal(definition, syntax, selection);
    return name === DISTORTION ? this.distortion(syntax, selection) : undefined;
  }

  private goal(definition: GoalDefinition, call: SyntaxOf<'call'>, selection: Selection): Quantity {
    const { name, parameters, prompts } = definition;
    if (call.operands.length !== parameters.length) {
      const cure = `Give: ${prompts.map((prompt) => prompt.toLowerCase()).join('; ')}.`;
      throw faultAt(call, `${name} takes ${counted(parameters.length, 'argument')}.`, cure);
    }
    const operands = call.operands.map((operand, index) =>
      isTraceParameter(parameters[index]) ? this.searched(operand, selection) : this.evaluate(operand, selection),
    );
    try {
      return evaluateGoal(definition, operands, (mark, parameter) => {
        const { start, end } = call.operands[parameter];
        this.marks.push({ ...mark, trace: this.text.slice(start, end) });
      });
    } catch (error) {
      if (error instanceof NotFound) throw new NotFound(`In ${name}, ${error.message}`);
      if (error instanceof Fault) throw faultAt(call, `${name}: ${error.message}`, error.diagnostic.cure);
      throw error;
    }
  }

  private distortion(call: SyntaxOf<'call'>, selection: Selection): Quantity {
    const [trace, ...numbers] = call.operands;
    if (!trace || numbers.length > 2) throw faultAt(call, 'Write THD(trace[, fundamental[, harmonics]]).');
    const [fundamental, harmonics] = numbers.map((operand) => this.evaluate(operand, selection).value);
    const { thd } = placed(call, () =>
      distortionOf(this.workspace.limited(this.home, trace, selection), { fundamental, harmonics }),
    );
    return { value: thd, unit: '%' };
  }

  /** Use Data limits a goal function to the same stretch of the sweep, but not to one of a spectrum. */
  private searched(syntax: Syntax, selection: Selection): Trace {
    const { workspace, home } = this;
    const trace = placed(syntax, () => workspace.processed(workspace.compilerFor(home).compile(syntax, selection)));
    return trace.axis.name === home.axis.name ? restricted(trace, workspace.options.interval) : trace;
  }
}

/**
 * Goal functions, with any arithmetic on them, in each section. A search that finds nothing is that run's failure.
 * Throws a `Fault` when the expression makes sense in no section.
 */
export function measure(workspace: Workspace, expression: string, sections = workspace.sections.all): Measurement {
  const syntax = workspace.vocabulary.parse(expression);
  const faults: Fault[] = [];
  let unit = '';
  const runs = sections.map((home): MeasuredRun => {
    const { file, section, header } = home;
    const measurer = new Measurer(workspace, home, expression);
    const place = { file, section, run: header.run, marks: measurer.marks };
    try {
      const result = measurer.evaluate(syntax);
      if (!Number.isFinite(result.value)) throw new NotFound('The result is not a finite number.');
      unit = result.unit;
      return { ...place, value: result.value };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (!(error instanceof NotFound)) faults.push(error);
      return { ...place, value: Number.NaN, failure: error.message };
    }
  });
  if (faults.length === runs.length) throw faults[0] ?? new Fault('The results have no analysis of this kind.');
  return { name: splitName(expression).name, unit, runs };
}
