import type { FourierReport } from '../reports.ts';
import type { Run } from '../sink.ts';
import { scientific } from './numbers.ts';
import type { Page } from './page.ts';

export function printFourier(page: Page, run: Run, { output, frequency, dc, thd, harmonics }: FourierReport): void {
  const { digits } = page.style;
  const printRow = (first: string, cells: string[]): void =>
    page.line(first.padEnd(9) + cells.map((cell) => cell.padStart(digits + 9)).join(''));

  page.heading('FOURIER ANALYSIS', run);
  page.line(`FOURIER COMPONENTS OF TRANSIENT RESPONSE ${output}`);
  page.skip(3);
  page.line(` DC COMPONENT = ${scientific(dc, 7).padStart(14)}`);
  page.skip();
  printRow(' HARMONIC', ['FREQUENCY', 'FOURIER', 'NORMALIZED', 'PHASE', 'NORMALIZED']);
  printRow('    NO', ['(HZ)', 'COMPONENT', 'COMPONENT', '(DEG)', 'PHASE (DEG)']);
  page.skip();
  const [fundamental] = harmonics;
  for (const [index, { magnitude, phase }] of harmonics.entries()) {
    const share = fundamental.magnitude === 0 ? 0 : magnitude / fundamental.magnitude;
    const numbers = [(index + 1) * frequency, magnitude, share, phase, phase - fundamental.phase];
    printRow(
      String(index + 1).padStart(6),
      numbers.map((number) => scientific(number, digits)),
    );
  }
  page.skip(2);
  page.line(`     TOTAL HARMONIC DISTORTION = ${scientific(thd, 7).padStart(14)} PERCENT`);
  page.skip();
}
