import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { asVendorFile, charging } from './circuits.ts';
import { makeHome } from './sumac-process.ts';
import { eventually, openWorkbench } from './workbench.ts';

test('a new netlist is edited, named when first run, and guarded when closed', async () => {
  const home = makeHome({ 'taken.cir': charging });
  const sumac = await openWorkbench(home);
  const unsavedMark = sumac.page.getByRole('img', { name: 'unsaved' });
  await sumac.click('button', 'New Netlist');
  await sumac.retypeLine('R1 in out', 'R1 in out 2M');
  await unsavedMark.waitFor();
  await sumac.editor.getByText('2M', { exact: true }).hover();
  await sumac.see('2M = 0.002. M is milli');
  await sumac.screenshot('editing-hover');
  await sumac.type('EG');

  await sumac.press('F11');
  await sumac.page.getByRole('option', { name: 'taken.cir' }).waitFor();
  await sumac.type('taken');
  await sumac.press('Enter');
  await sumac.see('taken.cir already exists');
  await sumac.press('Mod+A');
  await sumac.type('my filter.cir');
  await sumac.press('Enter');
  await sumac.see('Finished in');
  expect(readFileSync(`${home}/my filter.cir`, 'utf8')).toContain('R1 in out 2MEG\n');
  expect(readFileSync(`${home}/taken.cir`, 'utf8')).toBe(charging);
  expect(await unsavedMark.count()).toBe(0);

  await sumac.press('Mod+Z');
  await unsavedMark.waitFor();
  await sumac.click('button', 'Redo');
  await unsavedMark.waitFor({ state: 'detached' });

  await sumac.type(' ; a note');
  await sumac.click('button', 'Close my filter.cir');
  await sumac.click('button', 'Cancel');
  await sumac.page.getByRole('tab', { name: 'my filter.cir' }).press('Delete');
  await sumac.see('Save my filter.cir?');
  await sumac.press('Escape');
  await sumac.menu('File', 'Close');
  await sumac.saveInDialog();
  await sumac.see('Examples');
  expect(readFileSync(`${home}/my filter.cir`, 'utf8')).toContain('2MEG ; a note\n');
});

test("saving asks before it changes a file's encoding or overwrites another program's work", async () => {
  const home = makeHome({ 'rc.cir': asVendorFile(charging.replace('1u', '1µ')) });
  const sumac = await openWorkbench(home, ['rc.cir']);
  await sumac.retypeLine('R1 in out', 'R1 in out 1kΩ');
  await sumac.press('Mod+S');
  await sumac.see('Line 3 has "Ω"');
  await sumac.screenshot('editing-question');
  await sumac.press('Enter');
  await eventually(() => readFileSync(`${home}/rc.cir`, 'utf8')).toContain('1kΩ\r\nC1 out 0 1µ\r\n');

  await sumac.retypeLine('R1 in out', 'R1 in out 2k');
  writeFileSync(`${home}/rc.cir`, charging.replace('1k', '3k'));
  await sumac.press('Mod+S');
  await sumac.see('Another program has changed rc.cir');
  await sumac.click('button', 'Load Its Version');
  await sumac.editor.getByText('3k').waitFor();

  await sumac.press('Mod+F');
  await sumac.type('tran');
  await sumac.press('Enter');
  await sumac.see(/^Line 5,/);
  await sumac.screenshot('editing-search');
});

test('the theme, the layout, the open files and their results come back at the next start', async () => {
  const home = makeHome({ 'rc.cir': charging });
  const first = await openWorkbench(home, ['rc.cir']);
  await first.run();
  await first.press('Mod+K');
  await first.type('dark');
  await first.screenshot('command-search');
  await first.press('Enter');
  await first.click('button', 'Close Output File');
  await first.menu('File', 'Exit');
  expect(await first.exited).toBe(0);

  const second = await openWorkbench(home);
  await second.editor.getByText('Charging a capacitor').waitFor();
  await second.setCursor('2m');
  await eventually(() => second.read('V(out)')).toEqual([expect.closeTo(1 - Math.exp(-2), 3)]);
  expect(await second.resultState()).toBe('');
  expect(await second.page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
  expect(await second.page.getByText('Output File').count()).toBe(0);
  await second.menu('Window', 'Reset Layout');
  await second.see('Output File');
  await second.click('menuitem', 'File');
  await second.screenshot('menu-dark');
});
