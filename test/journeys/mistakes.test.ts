import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { brokenVendorModel, invertingAmplifier, vendorModel } from './circuits.ts';
import { makeHome } from './sumac-process.ts';
import { eventually, openWorkbench } from './workbench.ts';

test('a mistake is marked, found from Problems, mended and run again', async () => {
  const home = makeHome({ 'amplifier.cir': invertingAmplifier, 'models/su1001.lib': vendorModel });
  const sumac = await openWorkbench(home, ['amplifier.cir']);
  await sumac.run();
  await sumac.addTrace('V(m)');
  await sumac.setCursor('100');

  await sumac.retypeLine('X1 0 m', 'X1 0 m vcc vee out SU1010');
  await sumac.editor.locator('.cm-line', { hasText: 'X1' }).locator('.cm-lintRange-error').first().waitFor();
  await eventually(() => sumac.resultState()).toBe('Outdated');
  await sumac.press('Mod+Home');
  await sumac.run('Failed after');
  await eventually(() => sumac.resultState()).toMatch(/Failed\s+Outdated/);

  await sumac.problems.filter({ hasText: 'SU1010' }).filter({ hasText: 'Line 8' }).click();
  await sumac.see(/^Line 8,/);
  await sumac.screenshot('mistake-found');
  await sumac.press('End');
  await sumac.press('Backspace');
  await sumac.press('Backspace');
  await sumac.type('01');
  await sumac.see('No problems in amplifier.cir');
  expect(await sumac.editor.locator('.cm-lintRange-error').count()).toBe(0);

  await sumac.retypeLine('R2 m out', 'R2 m out 10k');
  await sumac.run();
  await eventually(() => sumac.read('V(out)')).toEqual([expect.closeTo(20, 2), expect.closeTo(180, 0)]);
  expect(await sumac.legendNames.count()).toBe(4);
  await eventually(() => sumac.resultState()).toBe('');
  await sumac.screenshot('mistake-mended');
});

test("a mistake in a vendor's file opens that file, which is saved in its own encoding and line ends", async () => {
  const home = makeHome({ 'amplifier.cir': invertingAmplifier, 'Models/SU1001.LIB': brokenVendorModel });
  const sumac = await openWorkbench(home, ['amplifier.cir']);

  await sumac.problems.filter({ hasText: 'SU1001.LIB:14' }).click();
  await sumac.see(/^Line 14,/);
  await sumac.see('WINDOWS-1252');
  await sumac.editor.locator('.cm-lintRange-error').first().waitFor();
  await sumac.screenshot('mistake-in-library');
  await sumac.press('End');
  await sumac.press('Backspace');
  await sumac.type('X');

  await sumac.run();
  await sumac.setCursor('100');
  await eventually(() => sumac.read('V(out)')).toEqual([expect.closeTo(40, 1), expect.any(Number)]);
  expect(readFileSync(`${home}/Models/SU1001.LIB`)).toEqual(vendorModel.subarray(0, -1));
});
