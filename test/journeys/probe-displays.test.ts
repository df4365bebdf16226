import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { charging } from './circuits.ts';
import { about, running } from './probe.ts';
import { makeHome } from './sumac-process.ts';
import { eventually, numbersIn, openWorkbench } from './workbench.ts';

test('a run is compared with the one before, labelled, and exported', async () => {
  const home = makeHome({ 'rc.cir': charging });
  const sumac = await openWorkbench(home, ['rc.cir']);
  await sumac.run();
  await sumac.menu('Trace', 'Keep for Comparison');
  await eventually(() => sumac.legendNames.count()).toBe(2);
  await sumac.retypeLine('R1 in out', 'R1 in out 2k');
  await sumac.run();
  await sumac.setCursor('2m');
  await eventually(() => sumac.read('V(out)')).toEqual([about(1 - Math.exp(-1)), about(1 - Math.exp(-2))]);

  await sumac.menu('Plot', 'Label…');
  await sumac.click('option', 'Text');
  await sumac.page.getByText('Click where the text goes').waitFor();
  await sumac.plot.click();
  await sumac.page.getByRole('textbox', { name: 'Text' }).fill('R < 2k');
  await sumac.press('Enter');
  await sumac.page.getByRole('button', { name: 'X axis' }).dblclick();
  await sumac.page.getByLabel('To', { exact: true }).fill('4m');
  await sumac.screenshot('probe-axis-settings');
  await sumac.press('Enter');
  await eventually(() => sumac.shownRange()).toEqual([0, 4e-3]);

  async function exported(format: string) {
    await sumac.menu('Plot', 'Export…');
    await sumac.click('option', new RegExp(format, 'i'));
    await sumac.page.getByRole('option', { name: 'rc.cir' }).waitFor();
    await sumac.saveInDialog();
    await eventually(() => readFileSync(`${home}/rc-plot.${format}`)).toBeDefined();
    return readFileSync(`${home}/rc-plot.${format}`);
  }
  const words = [...String(await exported('svg')).matchAll(/>([^<\n]+)<\/text>/g)].map(([, text]) => text);
  expect(words).toEqual(expect.arrayContaining(['4 ms', '500 mV', 'R &#60; 2k', 'V(out)']));
  expect((await exported('png')).toString('latin1', 1, 4)).toBe('PNG');
  const lastRow = String(await exported('csv'))
    .trim()
    .split('\n')
    .at(-1);
  expect(lastRow?.split(',').map(Number)).toEqual([4e-3, about(1 - Math.exp(-2)), about(1 - Math.exp(-4))]);
});

test('plots are stacked, given axes and sections, copied, and saved as a display', async () => {
  const sumac = await running(
    charging.replace('1k', '{R}').replace('.TRAN', '.PARAM R=1k\n.STEP PARAM R LIST 1k 2k 4k\n.TRAN'),
  );
  const { page } = sumac;
  await sumac.menu('Plot', 'Add Plot to Window');
  await sumac.press('Insert');
  await page.getByRole('option', { name: 'V(out)' }).waitFor();
  await sumac.type('V(oot)');
  await page
    .getByRole('dialog')
    .getByText(/Did you mean/)
    .waitFor();
  await page.getByLabel('Trace expression').fill('V(ou');
  await sumac.press('Tab');
  await sumac.type('@1-V(out)@2;Lead');
  await page.getByText(/^Lead in V/).waitFor();
  await sumac.screenshot('probe-add-trace');
  await sumac.press('Enter');
  await sumac.menu('Plot', 'Add Y Axis');
  await sumac.answer('Trace', 'Add Trace…', 'I(R1)@1');
  await sumac.menu('Plot', 'Log Y Axis');
  await sumac.menu('Trace', 'Available Sections…');
  await sumac.click('option', /R=2k/);
  await sumac.click('button', 'OK');
  await sumac.setCursor('2m');
  const expected = [Math.exp(-1) - Math.exp(-2), Math.exp(-2) / 1000, 1 - Math.exp(-2), 1 - Math.exp(-0.5)].map(
    (value) => about(value),
  );
  await eventually(() => sumac.read('')).toEqual(expected);
  await page.getByRole('button', { name: 'Y axis 2' }).waitFor();

  await sumac.menu('Plot', 'Zoom In');
  await eventually(() => sumac.shownRange()).toEqual([about(1e-3), about(3.5e-3)]);
  await sumac.click('button', 'Previous View');
  await eventually(() => sumac.shownRange()).toEqual([0, 5e-3]);
  await sumac.menu('Plot', 'Label…');
  await sumac.click('option', 'Arrow');
  await page.getByText('Drag to draw the arrow').first().waitFor();
  await sumac.pointAt(0.6, 0.7);
  await page.mouse.down();
  await sumac.pointAt(0.45, 0.3);
  await page.mouse.up();
  await page.getByRole('button', { name: 'arrow' }).waitFor();
  await sumac.screenshot('probe-stacked');

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await sumac.menu('Plot', 'Copy to Clipboard…');
  await sumac.click('option', /CSV/);
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^Time\tLead\tI\(R1\)@1\tV\(out\) R=1k\t/,
  );
  await sumac.menu('Plot', 'Copy to Clipboard…');
  await sumac.click('option', /PNG/);
  await eventually(() => page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual(['image/png']);

  await sumac.answer('Window', 'Save Display…', 'Lead and current');
  await sumac.menu('Plot', 'Delete Plot');
  await eventually(() => sumac.legendNames.count()).toBe(2);
  await sumac.menu('Window', 'Restore Display…');
  await sumac.click('option', /Lead and current/);
  await eventually(() => sumac.read('')).toEqual(expected);
});

test("an oscilloscope's table opens in a window of its own, and lies over a simulation", async () => {
  const rows = Array.from({ length: 101 }, (_, at) => `${at * 5e-5},${0.9 * (1 - Math.exp(-at / 20))}`);
  const home = makeHome({
    'rc.cir': charging,
    'scope.csv': `Time,Channel 1\n${rows.join('\n')}\n`,
    'broken.raw': 'Not results',
  });
  const sumac = await openWorkbench(home, ['rc.cir']);

  async function choose(menu: string, item: string, file: string) {
    await sumac.menu(menu, item);
    await sumac.click('option', file);
  }

  await sumac.run();
  await choose('Trace', 'Append Waveform…', 'scope.csv');
  await sumac.answer('Trace', 'Add Trace…', 'V(out)@f1-"Channel 1"@f2;Error');
  await sumac.setCursor('1m');
  await eventually(() => sumac.read('')).toEqual([1, 0.9, 0.1].map((share) => about(share * (1 - Math.exp(-1)))));
  await sumac.screenshot('probe-oscilloscope');

  await choose('File', 'Open…', 'broken.raw');
  await sumac.page
    .getByRole('region', { name: 'Probe: broken.raw' })
    .getByText(/holds no results/)
    .waitFor();
  await choose('File', 'Open…', 'scope.csv');
  await sumac.page.getByRole('region', { name: 'Probe: scope.csv' }).getByRole('application').waitFor();
  await sumac.setCursor('2m');
  await eventually(() => sumac.read('')).toEqual([about(0.9 * (1 - Math.exp(-2)))]);
});

test('the cursors go to peaks, troughs and slopes, and answer to the keys', async () => {
  const sumac = await running('Sine\nV1 out 0 SIN(0 1 1k)\nR1 out 0 1k\n.TRAN 1u 2m 0 1u\n.PROBE V(out)\n.END\n');
  const position = async () => numbersIn(await sumac.page.getByLabel('Cursor position').inputValue());
  for (const [condition, at] of Object.entries({ Peak: 0.25e-3, Trough: 0.75e-3, Slope: 1e-3 })) {
    await sumac.menu('Trace', `Cursor ${condition}`);
    await eventually(position).toEqual([about(at)]);
  }
  await sumac.plot.press('ArrowLeft');
  await sumac.menu('Trace', 'Cursor Peak');
  await eventually(position).toEqual([about(0.25e-3)]);
  await sumac.answer('Trace', 'Cursor Search…', 'search forward level(2)');
  await sumac.page.getByRole('alert').filter({ hasText: /level/i }).waitFor();
  expect(await position()).toEqual([about(0.25e-3)]);
  await sumac.plot.press('Shift+End');
  await eventually(() => sumac.read('V(out)', 'difference')).toEqual([about(-1)]);
});
