import type { Circuit } from '../../netlist/circuit.ts';
import type { Diagnostic } from '../../text/diagnostics.ts';
import type { ByteSink } from '../bytes.ts';
import type { EffortReport, ModelsReport, Report, TableReport } from '../reports.ts';
import type { Ending, Run } from '../sink.ts';
import { printBias } from './bias.ts';
import { ADJUSTED_HEADING, printAdjustedParts, printSettings } from './changes.ts';
import { printDiagnostic, printEcho } from './echo.ts';
import { printFourier } from './fourier.ts';
import { printModels } from './models.ts';
import { printNoise } from './noise.ts';
import { duration } from './numbers.ts';
import { Page, type Style } from './page.ts';
import { printPlot } from './plot.ts';
import { printSensitivity, printTransferFunction } from './small-signal.ts';
import { printVaried, SummaryPrinter } from './statistics.ts';
import { optionValue, printSummaries } from './summaries.ts';
import { ANALYSIS_HEADINGS, printTable } from './table.ts';

type Printer<Kind> = (page: Page, run: Run, report: Extract<Report, { kind: Kind }>) => void;

/** A new kind of report needs an entry here; the compiler insists. */
const PRINTERS: { [Kind in Exclude<Report['kind'], 'collation'>]: Printer<Kind> | 'not printed' } = {
  models: printModelSection,
  adjustedParts: printAdjustedParts,
  bias: printBias,
  table: printTableSection,
  tf: printTransferFunction,
  sens: printSensitivity,
  noise: printNoise,
  four: printFourier,
  varied: printVaried,
  settings: printSettings,
  effort: printEffort,
  op: 'not printed',
  savedBias: 'not printed',
};

const CLOSING_WORDS: Record<Ending, string> = { complete: 'CONCLUDED', failed: 'ABORTED', stopped: 'STOPPED' };
const MOST_DIGITS = 17;

function printModelSection(page: Page, run: Run, report: ModelsReport): void {
  if (page.style.flags.has('NOMOD') || report.models.length === 0) return;
  const heading = `${report.family} MODEL PARAMETERS`;
  if (report.adjusted) {
    page.headingOnce(ADJUSTED_HEADING, run);
    page.line(` **** ${heading}`);
  } else page.heading(heading);
  printModels(page, report);
}

function printTableSection(page: Page, run: Run, report: TableReport): void {
  page.heading(ANALYSIS_HEADINGS[report.analysis], run);
  // `vdb(out)` is printed as `VDB(out)`.
  const columns = report.columns.map((column) => ({
    ...column,
    name: column.name.replace(/^\w+/, (word) => word.toUpperCase()),
  }));
  const print = report.form === 'plot' ? printPlot : printTable;
  print(page, { ...report, columns });
}

function printEffort(page: Page, run: Run, effort: EffortReport): void {
  if (!page.style.flags.has('ACCT')) return;
  page.heading('JOB STATISTICS SUMMARY', run);
  const rows: [string, number][] = [
    ['UNKNOWNS', effort.unknowns],
    ['ITERATIONS', effort.iterations],
    ['TIME POINTS', effort.timePoints],
    ['REJECTED TIME POINTS', effort.rejectedTimePoints],
  ];
  for (const [label, count] of rows) page.line(`          ${label.padEnd(20)}${String(count).padStart(12)}`);
}

function styleOf(circuit: Circuit): Style {
  const digits = Math.round(optionValue(circuit, 'NUMDGT') ?? 4);
  return {
    flags: circuit.commands.options.flags,
    width: (optionValue(circuit, 'WIDTH') ?? 80) > 80 ? 132 : 80,
    digits: Math.min(Math.max(digits, 1), MOST_DIGITS),
  };
}

/** Writes the `.out` file, section by section as results arrive. */
export class Listing {
  private readonly page: Page;
  private readonly statistics: SummaryPrinter;

  /** `program` and `date` are for the banner. */
  constructor(sink: ByteSink, program: string, date: Date) {
    this.page = new Page(sink, program, date);
    this.statistics = new SummaryPrinter(this.page);
  }

  /** Opens a circuit's part of the file with its text, and the faults found in that. */
  describe(circuit: Circuit, diagnostics: Diagnostic[]): void {
    this.statistics.flush();
    this.page.beginCircuit(circuit.title, styleOf(circuit));
    printEcho(this.page, circuit, diagnostics);
  }

  /** What EXPAND, LIST, NODE and OPTS ask for, of a circuit that has no errors. */
  summarise(circuit: Circuit): void {
    printSummaries(this.page, circuit);
  }

  report(run: Run, report: Report): void {
    if (report.kind === 'collation') {
      this.statistics.add(run, report);
      return;
    }
    const print = PRINTERS[report.kind] as Printer<Report['kind']> | 'not printed';
    if (print !== 'not printed') print(this.page, run, report);
  }

  diagnose(diagnostic: Diagnostic): void {
    printDiagnostic(this.page, diagnostic);
  }

  flush(): void {
    this.page.flush();
  }

  conclude(ending: Ending, seconds: number): void {
    this.statistics.flush();
    this.page.skip(2);
    this.page.line(`          JOB ${CLOSING_WORDS[ending]}`);
    this.page.skip();
    this.page.line(`          TOTAL JOB TIME ${duration(seconds).padStart(15)}`);
    this.flush();
  }
}
