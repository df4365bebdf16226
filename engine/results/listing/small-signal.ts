import type { SensitivityReport, TransferFunctionReport } from '../reports.ts';
import type { Run } from '../sink.ts';
import { scientific } from './numbers.ts';
import type { Page } from './page.ts';

export function printTransferFunction(page: Page, _run: Run, report: TransferFunctionReport): void {
  const { output, source, gain, rin, rout } = report;
  const { digits } = page.style;
  page.skip(2);
  page.line(' ****     SMALL-SIGNAL CHARACTERISTICS');
  page.skip();
  const rows: [string, number][] = [
    [`${output}/${source}`, gain],
    [`INPUT RESISTANCE AT ${source}`, rin],
    [`OUTPUT RESISTANCE AT ${output}`, rout],
  ];
  for (const [label, value] of rows) {
    page.skip();
    page.line(`      ${label} = ${scientific(value, digits).padStart(digits + 6)}`);
  }
  page.skip();
}

export function printSensitivity(page: Page, run: Run, { output, elements }: SensitivityReport): void {
  const { digits } = page.style;
  const unit = /^i/i.test(output) ? 'AMPS' : 'VOLTS';
  const nameWidth = elements.reduce((width, { name }) => Math.max(width, name.length), 12);
  const printRow = (name: string, cells: string[]): void =>
    page.line(`        ${name.padEnd(nameWidth)}${cells.map((cell) => cell.padStart(digits + 12)).join('')}`);

  page.heading('DC SENSITIVITY ANALYSIS', run);
  page.line(`DC SENSITIVITIES OF OUTPUT ${output}`);
  page.skip();
  printRow('ELEMENT', ['ELEMENT', 'ELEMENT', 'NORMALIZED']);
  printRow(' NAME', ['VALUE', 'SENSITIVITY', 'SENSITIVITY']);
  printRow('', ['', `(${unit}/UNIT)`, `(${unit}/PERCENT)`]);
  page.skip();
  let device = '';
  for (const { name, parameter, value, derivative } of elements) {
    // A device's parameters stand under its name.
    if (parameter && name !== device) page.line(name);
    device = name;
    const numbers = [value, derivative, (derivative * value) / 100];
    printRow(
      parameter ?? name,
      numbers.map((number) => scientific(number, digits)),
    );
  }
  page.skip();
}
