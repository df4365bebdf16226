import { deviationOf, type Summary, type SummaryRow, summarise } from '../collation.ts';
import type { CollationReport, Finding, VariedReport } from '../reports.ts';
import type { Run } from '../sink.ts';
import { modelValue, scientific, summaryValue } from './numbers.ts';
import { fitColumns, type Page } from './page.ts';

type Subject = CollationReport['subject'];

const NAME_WIDTH = 20;
const INDENT = ' '.repeat(24);

function printWorstValues(page: Page, { values }: VariedReport): void {
  const printRow = (cells: string[]): void => page.line(cells.map((cell) => `${cell.padEnd(12)} `).join(''));
  printRow(['Device', 'MODEL', 'PARAMETER', 'NEW VALUE']);
  for (const { device, model, parameter, nominal, value } of values) {
    const change = ['(Decreased)', '(Unchanged)', '(Increased)'][1 + Math.sign(value - nominal)];
    printRow([device, model, parameter, `   ${modelValue(value)}`.padEnd(16), change]);
  }
}

/** For each model, a column for each device and a row for each parameter. */
function printRandomValues(page: Page, { values }: VariedReport): void {
  const widthOf = ([device]: [string, unknown]): number => Math.max(14, device.length + 2);
  for (const [model, ofModel] of Map.groupBy(values, (entry) => entry.model)) {
    page.line(` **** CURRENT MODEL PARAMETERS FOR DEVICES REFERENCING ${model}`);
    const devices = [...Map.groupBy(ofModel, ({ device }) => device)];
    for (const group of fitColumns(devices, page.style.width - 15, widthOf)) {
      page.line(' '.repeat(15) + group.map((column) => column[0].padEnd(widthOf(column))).join(''));
      group[0][1].forEach(({ parameter }, row) => {
        const cells = group.map((column) => scientific(column[1][row].value, 5).padStart(11).padEnd(widthOf(column)));
        page.line(`${parameter.padStart(12)}  ${cells.join('')}`);
      });
      page.skip();
    }
  }
}

export function printVaried(page: Page, run: Run, report: VariedReport): void {
  page.heading('UPDATED MODEL PARAMETERS', run);
  if (report.isWorst) printWorstValues(page, report);
  else printRandomValues(page, report);
}

function columnTitle({ function: name, level }: Subject): string {
  if (name === 'YMAX') return 'MAX DEVIATION FROM NOMINAL';
  if (name === 'MAX' || name === 'MIN') return `${name}IMUM VALUE`;
  return `FIRST ${name === 'RISE_EDGE' ? 'RISING' : 'FALLING'} EDGE VALUE THRU ${summaryValue(level).trim()}`;
}

function describeFinding(finding: Finding, { function: name, sweep }: Subject, sigma: number): string {
  if (name.endsWith('EDGE')) return summaryValue(finding.value);
  const place = `at ${sweep} = ${summaryValue(finding.at)}`;
  if (name !== 'YMAX') return `${summaryValue(finding.value)} ${place}`;
  const deviation = deviationOf(finding);
  const size = Math.abs(deviation);
  const sigmas = sigma > 0 ? ` (${(size / sigma).toFixed(2).replace(/^0/, ' ')} sigma)` : '';
  return `${summaryValue(size)}${sigmas}  ${deviation < 0 ? 'lower ' : 'higher'} ${place}`;
}

function percentage(value: number): string {
  const text = Math.abs(value) < 1 ? value.toFixed(4).replace('0.', '.') : value.toPrecision(5);
  return text.padStart(7);
}

function printRow(page: Page, { name, role, outcome }: SummaryRow, subject: Subject, { spread }: Summary): void {
  const words = { failed: '   Failed', 'not found': '   Not Found' };
  const text = typeof outcome === 'string' ? words[outcome] : describeFinding(outcome, subject, spread?.sigma ?? 0);
  page.skip();
  if (name.length >= NAME_WIDTH) page.line(name);
  page.line((name.length < NAME_WIDTH ? name : '').padEnd(NAME_WIDTH) + text);
  if (typeof outcome === 'string' || !outcome.nominal || role === 'nominal') return;
  const ratio = outcome.value / outcome.nominal;
  if (role === 'sensitivity' && subject.nudge) {
    page.line(`${INDENT}(  ${percentage((ratio - 1) / subject.nudge)}% change per 1% change in Model Parameter)`);
  } else {
    page.line(`${INDENT}(${percentage(100 * ratio)}% of Nominal)`);
  }
}

/** Gathers the records of a study's runs, and prints each summary when it is whole or no more of it will come. */
export class SummaryPrinter {
  private readonly page: Page;
  private records: CollationReport[] = [];
  private run: Run | undefined;

  constructor(page: Page) {
    this.page = page;
  }

  add(run: Run, record: CollationReport): void {
    const [first] = this.records;
    if (first && (first.batch !== record.batch || first.summary !== record.summary)) this.flush();
    this.records.push(record);
    this.run = run;
    if (record.isLast) this.flush();
  }

  flush(): void {
    const { page, records, run } = this;
    if (!run || records.length === 0) return;
    this.records = [];
    const [{ subject, summary: title, steps }] = records;
    const summary = summarise(records);
    const output = subject.output.replace(/^\w+/, (word) => word.toUpperCase()).replace(/[[\]]/g, '');
    page.heading(`SORTED DEVIATIONS OF ${output}`, { ...run, label: `${steps} ${title} SUMMARY`.trim() });
    if (Number.isFinite(subject.low) || Number.isFinite(subject.high)) {
      const [low, high] = [subject.low, subject.high].map((end) => (Number.isFinite(end) ? scientific(end, 6) : '*'));
      page.line(`The range is ( ${low} to ${high})`);
      page.skip();
    }
    if (summary.spread) {
      page.line(`Mean Deviation = ${summaryValue(summary.spread.mean)}`);
      page.line(`Sigma          = ${summaryValue(summary.spread.sigma)}`);
      page.skip();
    }
    page.line(` RUN${' '.repeat(NAME_WIDTH)}${columnTitle(subject)}`);
    for (const row of summary.rows) printRow(page, row, subject, summary);
    page.skip();
  }
}
