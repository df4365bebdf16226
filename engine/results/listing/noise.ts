import type { NoiseReport } from '../reports.ts';
import type { Run } from '../sink.ts';
import { scientific } from './numbers.ts';
import { fitColumns, type Page } from './page.ts';

type Device = NoiseReport['devices'][number];

const LABEL_WIDTH = 10;
const FAMILIES: Record<string, string> = {
  D: 'DIODE',
  Q: 'TRANSISTOR',
  J: 'JFET',
  M: 'MOSFET',
  B: 'GAASFET',
  Z: 'IGBT',
  S: 'SWITCH',
  W: 'SWITCH',
  R: 'RESISTOR',
};
/** The output file names some generators otherwise than the waveforms do. */
const LABELS: Record<string, string> = { TOT: 'TOTAL', SID: 'ID', FID: 'FN', SIB: 'IBSN', SIC: 'IC', FIB: 'IBFN' };

function printShares(page: Page, family: string, devices: Device[]): void {
  const { digits, width } = page.style;
  const widthOf = ({ name }: Device): number => Math.max(digits + 7, name.length + 2);
  page.skip(2);
  page.line(` **** ${family} SQUARED NOISE VOLTAGES (SQ V/HZ)`);
  for (const group of fitColumns(devices, width - LABEL_WIDTH, widthOf)) {
    const printRow = (label: string, cell: (device: Device) => string): void => {
      page.skip();
      page.line(` ${label}`.padEnd(LABEL_WIDTH) + group.map((device) => cell(device).padEnd(widthOf(device))).join(''));
    };
    printRow('', ({ name }) => name);
    const kinds = new Set(group.flatMap(({ shares }) => shares.map(([kind]) => kind)));
    kinds.delete('TOT');
    for (const kind of [...kinds, 'TOT']) {
      printRow(LABELS[kind] ?? kind, ({ shares }) => scientific(new Map(shares).get(kind) ?? 0, digits));
    }
  }
}

export function printNoise(page: Page, run: Run, report: NoiseReport): void {
  const { frequency, output, source, outputNoise, inputNoise, inputUnit, gain } = report;
  const printValue = (label: string, value: number, unit = ''): void => {
    page.skip();
    page.line(`${label.padEnd(40)} = ${scientific(value, page.style.digits).padStart(10)} ${unit}`);
  };
  page.heading('NOISE ANALYSIS', run);
  page.line(`     FREQUENCY = ${scientific(frequency, 4).padStart(10)} HZ`);
  const byFamily = Map.groupBy(report.devices, ({ letter }) => FAMILIES[letter] ?? 'OTHER');
  for (const family of new Set([...Object.values(FAMILIES), 'OTHER'])) {
    const devices = byFamily.get(family);
    if (devices) printShares(page, family, devices);
  }
  page.skip(2);
  printValue(' **** TOTAL OUTPUT NOISE VOLTAGE', outputNoise ** 2, 'SQ V/HZ');
  printValue('', outputNoise, 'V/RT HZ');
  page.skip();
  page.line('      TRANSFER FUNCTION VALUE:');
  printValue(`        ${output}/${source}`, gain);
  printValue(`      EQUIVALENT INPUT NOISE AT ${source}`, inputNoise, `${inputUnit}/RT HZ`);
  page.skip();
}
