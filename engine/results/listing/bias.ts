import type { BiasReport, NamedValue } from '../reports.ts';
import type { Run } from '../sink.ts';
import { nodeVoltage, scientific } from './numbers.ts';
import { fitColumns, type Page } from './page.ts';

type DeviceTable = BiasReport['tables'][number];
type Device = DeviceTable['devices'][number];

const NODE_CELL = 19;
const LABEL_WIDTH = 12;

/** Short names first, so that numbered nodes come in order. */
function byNodeName([first]: NamedValue, [second]: NamedValue): number {
  return first.length - second.length || (first.toUpperCase() < second.toUpperCase() ? -1 : 1);
}

function printNodes(page: Page, nodes: NamedValue[]): void {
  const perRow = Math.floor(page.style.width / NODE_CELL);
  page.line(' NODE   VOLTAGE'.padEnd(NODE_CELL).repeat(perRow));
  page.skip();
  // A long name takes more than one cell.
  const cells = nodes.toSorted(byNodeName).map(([name, voltage]) => {
    const text = `(${name.padStart(5)})${nodeVoltage(voltage).padStart(10)} `;
    return text.padEnd(Math.ceil(text.length / NODE_CELL) * NODE_CELL);
  });
  for (const row of fitColumns(cells, perRow * NODE_CELL, (cell) => cell.length)) {
    page.skip();
    page.line(row.join(''));
  }
  page.skip(4);
}

function printSources(page: Page, { sourceCurrents, totalPower }: BiasReport): void {
  page.line('    VOLTAGE SOURCE CURRENTS');
  page.line('    NAME         CURRENT');
  page.skip();
  for (const [name, current] of sourceCurrents) {
    page.line(`    ${name.padEnd(11)} ${scientific(current, 4).padStart(10)}`);
  }
  page.skip();
  page.line(`    TOTAL POWER DISSIPATION ${scientific(totalPower, 3).padStart(10)}  WATTS`);
  page.skip();
}

function widthOf({ name, model = '' }: Device): number {
  return Math.max(12, name.length + 2, model.length + 2);
}

function printDeviceTable(page: Page, { heading, devices }: DeviceTable): void {
  page.skip(2);
  page.line(`**** ${heading}`);
  page.skip();
  for (const group of fitColumns(devices, page.style.width - LABEL_WIDTH, widthOf)) {
    const printRow = (label: string, cell: (device: Device) => string): void =>
      page.line(label.padEnd(LABEL_WIDTH) + group.map((device) => cell(device).padEnd(widthOf(device))).join(''));
    page.skip();
    printRow('NAME', ({ name }) => ` ${name}`);
    if (group.some(({ model }) => model)) printRow('MODEL', ({ model = '' }) => ` ${model}`);
    for (const label of new Set(group.flatMap(({ values }) => values.map(([name]) => name)))) {
      const digits = label.endsWith('-SOURCE') ? 4 : 3;
      printRow(label, ({ values }) => {
        const value = values.find(([name]) => name === label)?.[1];
        return value === undefined ? '' : scientific(value, digits).padStart(digits + 6);
      });
    }
  }
}

export function printBias(page: Page, run: Run, report: BiasReport): void {
  if (report.purpose === 'failure') {
    page.heading('LAST NODE VOLTAGES TRIED', run);
    printNodes(page, report.nodes);
    return;
  }
  page.heading(report.purpose === 'transient' ? 'INITIAL TRANSIENT SOLUTION' : 'SMALL SIGNAL BIAS SOLUTION', run);
  if (!page.style.flags.has('NOBIAS')) printNodes(page, report.nodes);
  printSources(page, report);
  if (report.tables.length === 0 && !report.isDetailed) return;
  page.heading('OPERATING POINT INFORMATION', run);
  page.skip();
  for (const table of report.tables) printDeviceTable(page, table);
  page.skip();
}
