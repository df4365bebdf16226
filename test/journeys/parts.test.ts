import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { emptyProject } from '../../engine/schematic/profiles/project.ts';
import { projectText } from '../../engine/schematic/profiles/project-text.ts';
import { VENDOR_FILE } from '../electron/host/library/samples.ts';
import { makeHome } from './sumac-process.ts';
import { eventually, openWorkbench, type Workbench } from './workbench.ts';

const PATIENCE = 120_000;

async function openProject(home: string) {
  const sumac = await openWorkbench(home, ['lab/amp.sumac.json']);
  await sumac.page.getByLabel('Find a part').waitFor();
  return sumac;
}

const freshHome = () => makeHome({ 'lab/amp.sumac.json': projectText(emptyProject()) });
const listed = (sumac: Workbench) => sumac.page.getByRole('listbox', { name: 'Parts' }).getByRole('option');
const firstListed = (sumac: Workbench) => listed(sumac).first().innerText();

async function fill(sumac: Workbench, label: string, text: string) {
  await sumac.page.getByLabel(label, { exact: true }).click();
  await sumac.press('Mod+A');
  await sumac.type(text);
}

test(
  "a maker's file is dropped on the window, its pins are matched, and its parts are found",
  async () => {
    const home = freshHome();
    const sumac = await openProject(home);
    await fill(sumac, 'Find a part', '2n2222');
    await sumac.page.getByRole('img', { name: 'Symbol of Q2N2222' }).waitFor();
    await sumac.screenshot('parts-search');

    const dataTransfer = await sumac.page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'acme.lib'));
      return transfer;
    }, VENDOR_FILE);
    await sumac.page.dispatchEvent('main', 'drop', { dataTransfer });
    await sumac.see('non-inverting input, inverting input');
    await sumac.page.getByLabel('Pin for terminal 1').selectOption('-');
    expect(await sumac.page.getByLabel('Pin for terminal 2').inputValue()).toBe('+');
    await sumac.screenshot('parts-import');
    await sumac.click('button', 'Import');
    await eventually(() => firstListed(sumac)).toMatch(/^AC100\/ACME\s+Op-amp/);
    expect(readFileSync(`${home}/lab/acme.lib`, 'utf8')).toBe(VENDOR_FILE);
    await sumac.press('Mod+S');
    await eventually(() => readFileSync(`${home}/lab/amp.sumac.json`, 'utf8')).toContain('"acme.lib"');

    await sumac.menu('View', 'Dark Theme');
    await sumac.menu('Tools', 'Libraries…');
    await sumac.screenshot('parts-libraries');
    await sumac.click('button', 'Pins…');
    expect(await sumac.page.getByLabel('Pin for terminal 1').inputValue()).toBe('-');
    await sumac.click('button', 'Cancel');
    await sumac.click('button', 'Remove');
    await sumac.see('Its file stays on disk.');
    await sumac.press('Enter');
    await sumac.see('You have no libraries of your own yet.');
    await sumac.click('button', 'Close');
    await sumac.see('No part matches.');
  },
  PATIENCE,
);

test(
  'a symbol is drawn, told of a pin that its template has lost, and is there at the next start',
  async () => {
    const home = freshHome();
    let sumac = await openProject(home);
    await sumac.click('button', 'New Symbol…');
    const canvas = sumac.page.getByRole('application', { name: 'Symbol' });
    const clickAt = async (across: number, down: number) => {
      await sumac.pointAt(across, down, canvas);
      await sumac.page.mouse.down();
      await sumac.page.mouse.up();
    };
    await fill(sumac, 'Name', 'BUFFER');
    await fill(sumac, 'Value of Implementation', 'STAGE');
    await sumac.click('button', 'Pin');
    await clickAt(0.28, 0.5);
    await clickAt(0.72, 0.5);
    await sumac.press('l');
    for (const [across, down] of [
      [0.45, 0.42],
      [0.55, 0.5],
      [0.45, 0.58],
      [0.45, 0.42],
    ])
      await clickAt(across, down);
    await sumac.press('Escape');
    await sumac.click('button', 'Write a Subcircuit Call');
    expect(await sumac.page.getByLabel('Template').inputValue()).toBe('X^@REFDES %1 %2 @MODEL');
    await sumac.screenshot('symbol-editor-light');

    await clickAt(0.7, 0.5);
    await fill(sumac, 'Pin name', 'OUT');
    await sumac.see('The template uses %2, but the symbol has no such pin.');
    await sumac.screenshot('symbol-editor-pin');
    await sumac.click('button', 'Back to the Part');
    await sumac.click('button', 'Write a Subcircuit Call');
    await sumac.saveInDialog();
    await eventually(() => firstListed(sumac)).toMatch(/^BUFFER/);
    await sumac.page.getByRole('img', { name: 'Symbol of BUFFER' }).waitFor();

    await sumac.press('Mod+Q');
    await sumac.exited;
    sumac = await openProject(home);
    await sumac.menu('View', 'Dark Theme');
    await sumac.page.getByLabel('Library', { exact: true }).selectOption('MYPARTS');
    await sumac.click('button', 'Edit Symbol');
    expect(await sumac.page.getByLabel('Template').inputValue()).toBe('X^@REFDES %1 %OUT @MODEL');
    await sumac.screenshot('symbol-editor-dark');
    await sumac.click('button', 'Cancel');

    await listed(sumac).first().click();
    await sumac.pointAt(0.5, 0.5, sumac.page.locator('canvas').first());
    await sumac.page.mouse.down();
    await sumac.page.mouse.up();
    await sumac.press('Escape');
    await sumac.press('Mod+A');
    await sumac.menu('Edit', 'Edit Symbol…');
    await fill(sumac, 'Description', 'This one alone');
    await sumac.click('button', 'Apply');
    await eventually(() => sumac.page.getByRole('dialog').count()).toBe(0);
    await sumac.screenshot('symbol-placed');
    await sumac.press('Mod+S');
    await eventually(() => readFileSync(`${home}/lab/amp.sumac.json`, 'utf8')).toContain('This one alone');
    expect(await firstListed(sumac)).not.toContain('This one alone');
  },
  PATIENCE,
);
