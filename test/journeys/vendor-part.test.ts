import { expect, test } from 'vitest';
import { newProject } from './capture.ts';
import { vendorModel } from './circuits.ts';
import { eventually } from './workbench.ts';

/** The model has an open-loop gain of 200 000 and a gain-bandwidth product of 1 MHz. */
const GAIN = 100 / (1 + 101 / 200_000);
const CORNER = 1e6 / 101 + 1e6 / 200_000;

test("a vendor's op-amp is imported, placed, wired and run", async () => {
  const { sumac, capture } = await newProject('Inverter', { 'SU1001.LIB': vendorModel });
  await sumac.menu('Tools', 'Import Models…');
  await sumac.click('option', 'SU1001.LIB');
  await sumac.click('button', 'Import');
  await sumac.page
    .getByRole('listbox', { name: 'Parts' })
    .getByRole('option', { name: /^SU1001/ })
    .click();
  await capture.hint('Click to place SU1001');
  await capture.focused();
  await capture.work([300, 130], 'Escape', 'r', [180, 140], [300, 220], 'Escape', 'v', [470, 110], [470, 190]);
  await capture.work('g', [110, 220], [240, 90], [530, 150], 'Escape');
  await capture.place('VAC', [110, 190]);
  await capture.placeNamed('Power…', 'VCC', [300, 100], [470, 80], 'Escape');
  await capture.placeNamed('Power…', 'VEE', 'v', [300, 160], [470, 220], 'Escape');
  // biome-ignore format: a line for each wire
  await capture.wire(
    [[110, 160], [110, 140], [160, 140]],
    [[200, 140], [270, 140]],
    [[240, 140], [240, 220], [280, 220]],
    [[320, 220], [380, 220], [380, 130], [340, 130]],
    [[470, 140], [470, 160]],
    [[470, 150], [530, 150]],
  );
  await capture.set([300, 220], { VALUE: '100k' });
  await capture.set([470, 110], { DC: '15' });
  await capture.set([470, 190], { DC: '15' });
  await capture.retype([360, 130], 'out');

  // The input that was forgotten is a problem that leads to its part.
  await sumac.problems.filter({ hasText: /U1/ }).first().click();
  await sumac.page.getByRole('form', { name: 'Properties' }).getByText('U1 · SU1001').waitFor();
  await capture.moveTo([270, 120]);
  await sumac.page.getByRole('tooltip').getByText(/U1/).waitFor();
  await capture.screenshots('vendor-part-problem');
  await capture.work([270, 120], [260, 120], [260, 80], [240, 80], [240, 90]);

  await capture.marker('Voltage Level', [380, 170]);
  await capture.newProfile('Response', /AC Sweep/, { 'Start frequency': '10', 'End frequency': '1MEG' });
  await capture.acceptAndRun();
  await sumac.setCursor(`${CORNER}`);
  const decibels = 20 * Math.log10(GAIN / Math.SQRT2);
  await eventually(() => sumac.read('V(out)')).toEqual([expect.closeTo(decibels, 2), expect.closeTo(135, 1)]);
  await capture.screenshots('vendor-part');
}, 200_000);
