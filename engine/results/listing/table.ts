import type { TableReport } from '../reports.ts';
import { scientific } from './numbers.ts';
import { fitColumns, type Page } from './page.ts';

type Column = TableReport['sweep'];

export const ANALYSIS_HEADINGS: Record<TableReport['analysis'], string> = {
  dc: 'DC TRANSFER CURVES',
  ac: 'AC ANALYSIS',
  noise: 'AC ANALYSIS',
  tran: 'TRANSIENT ANALYSIS',
};

export function sweepColumn({ analysis, sweep }: TableReport): Column {
  const name = { dc: sweep.name, ac: 'FREQ', noise: 'FREQ', tran: 'TIME' }[analysis];
  return { name, values: sweep.values };
}

/** A `.PRINT` table, split into several when it is too wide. */
export function printTable(page: Page, report: TableReport): void {
  const { digits, width } = page.style;
  const numberWidth = digits + 8;
  const widthOf = ({ name }: Column): number => Math.max(numberWidth, name.length + 1);
  const sweep = sweepColumn(report);
  for (const group of fitColumns(report.columns, width - widthOf(sweep) - 2, widthOf)) {
    const columns = [sweep, ...group];
    page.line(`  ${columns.map((column) => column.name.padEnd(widthOf(column))).join('')}`);
    page.skip(2);
    for (let row = 0; row < sweep.values.length; row++) {
      const cells = columns.map((column) =>
        scientific(column.values[row], digits).padStart(numberWidth).padEnd(widthOf(column)),
      );
      page.line(cells.join(''));
    }
    page.skip(2);
  }
}
