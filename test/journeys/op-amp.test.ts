import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { invertingAmplifier, vendorModel } from './circuits.ts';
import { makeHome } from './sumac-process.ts';
import { eventually, numbersIn, openWorkbench } from './workbench.ts';

const GAIN = 100 / (1 + 101 / 200_000);
const CORNER = 1e6 / 101 + 1e6 / 200_000;
const decibelsAt = (frequency: number) => 20 * Math.log10(GAIN / Math.hypot(1, frequency / CORNER));

test("an amplifier built on a vendor's model file shows its gain and bandwidth", async () => {
  const home = makeHome({ 'Лаб 1/amplifier.cir': invertingAmplifier, 'Лаб 1/Models/SU1001.LIB': vendorModel });
  const sumac = await openWorkbench(home);

  await sumac.press('Mod+O');
  await sumac.click('option', 'Лаб 1');
  await sumac.page.getByRole('option', { name: 'Models' }).waitFor();
  await sumac.screenshot('op-amp-opening');
  await sumac.click('option', 'amplifier.cir');
  await sumac.see('No problems in amplifier.cir');
  await sumac.run();

  await eventually(() => sumac.legendNames.allInnerTexts()).toEqual([
    expect.stringMatching(/^DB\(V\(out/i),
    expect.stringMatching(/^P\(V\(out/i),
  ]);
  await sumac.setCursor('100');
  await eventually(() => sumac.read('V(out)')).toEqual([expect.closeTo(decibelsAt(100), 2), expect.closeTo(179.42, 1)]);
  await sumac.setCursor('9.906k');
  await eventually(() => sumac.read('V(out)')).toEqual([expect.closeTo(decibelsAt(CORNER), 2), expect.closeTo(135, 1)]);

  // Two thirds of the way along six decades.
  await sumac.pointAt(2 / 3, 0.5);
  await eventually(() => sumac.read('V(out)', 'pointer')).toEqual([
    expect.closeTo(decibelsAt(1e5), 0),
    expect.any(Number),
  ]);
  expect(await sumac.drawnShare()).toBeGreaterThan(0.9);
  await sumac.screenshot('op-amp-light');
  await sumac.menu('View', 'Dark Theme');
  await sumac.screenshot('op-amp-dark');

  await sumac.click('tab', 'Bias Point');
  const output = sumac.page.getByRole('row', { name: 'V(out)' }).getByRole('cell');
  expect(numbersIn(await output.innerText())[0]).toBeCloseTo(-0.01 * GAIN, 4);
  await sumac.screenshot('op-amp-bias');

  await sumac.menu('View', 'Output File');
  await sumac.page.getByRole('textbox', { name: 'Output file' }).getByText('R2 m out 100k').waitFor();
  await sumac.screenshot('op-amp-output');
  expect(existsSync(`${home}/Лаб 1/amplifier.wave`)).toBe(true);
});
