import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDatabase } from '../../electron/host/projects/database.ts';
import { projectText } from '../../engine/schematic/profiles/project-text.ts';
import { LAG_PROFILES, lag, profile } from '../engine/schematic/profiles/lag.ts';
import { makeHome } from './sumac-process.ts';
import { eventually, openWorkbench, type Workbench } from './workbench.ts';

const PATIENCE = 120_000;

const row = (sumac: Workbench, name: string) => sumac.page.getByRole('treeitem', { name, exact: true });

async function fill(sumac: Workbench, label: string, text: string) {
  await sumac.page.getByRole('dialog').getByLabel(label, { exact: true }).click();
  await sumac.press('Mod+A');
  await sumac.type(text);
}

async function choose(sumac: Workbench, label: string, option: string) {
  await sumac.click('combobox', new RegExp(`^${label}`));
  await sumac.click('option', option);
}

async function openLag(project, files = {}) {
  const home = makeHome({ 'lag.sumac.json': projectText(project), ...files });
  const sumac = await openWorkbench(home, ['lag.sumac.json']);
  await row(sumac, 'PAGE1').waitFor();
  return { home, sumac };
}

test(
  'a new project is saved, keeps its unsaved edits through a restart, and asks before it drops them',
  async () => {
    const home = makeHome();
    let sumac = await openWorkbench(home);
    await sumac.click('button', 'New Project…');
    await fill(sumac, 'File name', 'amp');
    await sumac.press('Enter');
    await row(sumac, 'PAGE1').click({ button: 'right' });
    await sumac.click('menuitem', /^Rename/);
    await fill(sumac, 'Name', 'Input');
    await sumac.press('Enter');
    await row(sumac, 'Input').waitFor();
    await sumac.press('Mod+S');
    await eventually(() => sumac.page.title()).toBe('amp.sumac – Sumac');
    await sumac.click('button', 'New Page');
    await sumac.click('button', 'New Schematic');
    await row(sumac, 'SCHEMATIC2').waitFor();
    await sumac.press('Mod+Z');
    await row(sumac, 'SCHEMATIC2').waitFor({ state: 'detached' });
    await eventually(() => readDatabase(`${home}/amp.sumac`).journal.length).toBe(3);

    await sumac.kill();
    sumac = await openWorkbench(home);
    await sumac.see('have been brought back');
    await row(sumac, 'PAGE1').waitFor();
    await sumac.menu('File', 'Close Project');
    await sumac.click('button', "Don't Save");
    await sumac.click('button', /^amp\.sumac/);
    await row(sumac, 'Input').waitFor();
    expect(await row(sumac, 'PAGE1').count()).toBe(0);

    await sumac.menu('File', 'Save Project as Text…');
    await sumac.saveInDialog();
    await eventually(() => sumac.page.title()).toBe('amp.sumac.json – Sumac');
    expect(readFileSync(`${home}/amp.sumac.json`, 'utf8')).toContain('"name": "Input"');
  },
  PATIENCE,
);

test(
  "Run asks for a profile, plots the marker's trace, and finds the files beside the project",
  async () => {
    const { home, sumac } = await openLag(lag().project, { 'load.inc': 'RX out 0 1.5k\n' });
    await sumac.press('F11');
    await fill(sumac, 'Name', 'sweep');
    await sumac.press('Enter');
    await choose(sumac, 'Analysis type', 'DC Sweep');
    await sumac.page.getByLabel('Name', { exact: true }).click();
    await sumac.click('option', 'V1');
    await fill(sumac, 'Start value', '0');
    await fill(sumac, 'End value', '1k2');
    await sumac.see('1.2 kV');
    await sumac.press('Enter');
    await sumac.see('This is needed.');
    await sumac.screenshot('profile-light');
    await sumac.page.locator('input:focus[aria-invalid="true"]').waitFor();
    await sumac.type('100');
    await sumac.press('Enter');
    await sumac.see('Finished in');
    await sumac.setCursor('400');
    await eventually(() => sumac.read('V(out)')).toEqual([300]);

    await sumac.page.emulateMedia({ colorScheme: 'dark' });
    await row(sumac, 'sweep').dblclick();
    await sumac.click('tab', 'Include Files');
    await sumac.click('button', 'Browse…');
    await fill(sumac, 'File name', 'load.inc');
    await sumac.press('Enter');
    await sumac.click('button', 'Add to Design');
    await sumac.screenshot('profile-files-dark');
    await sumac.click('button', 'OK');
    await eventually(() => sumac.resultState()).toBe('Outdated');
    await sumac.press('F11');
    await eventually(() => sumac.read('V(out)')).toEqual([200]);
    await eventually(() => sumac.resultState()).toBe('');
    await sumac.screenshot('project-run-dark');
    expect(existsSync(`${home}/lag.sumac-runs/sweep.out`)).toBe(true);
  },
  PATIENCE,
);

test(
  'a problem leads to the setting at fault',
  async () => {
    const noise = { on: true, output: 'V(ot)', source: 'V1' };
    const { sumac } = await openLag(lag([profile('ac', { analysis: 'ac', noise })]).project);
    await sumac.problems.filter({ hasText: 'no node named ot' }).click();
    await fill(sumac, 'Output voltage', 'V(out)');
    await sumac.press('Enter');
    await sumac.see('No problems in the design');
  },
  PATIENCE,
);

test(
  'the queue runs every profile in turn, past one that fails and one that is paused',
  async () => {
    const endless = profile('endless', { transient: { stop: '1000', start: '999', maximumStep: '100n' } });
    const wrong = profile('wrong', { transient: { stop: '' } });
    const { sumac } = await openLag(lag([endless, wrong, ...LAG_PROFILES]).project);
    const job = (name: string) => sumac.page.getByRole('listitem', { name: `lag: ${name}` });
    await sumac.menu('Simulate', 'Run All Profiles');
    await job('ac').getByRole('button', { name: 'Hold' }).click();
    await job('endless').getByRole('button', { name: 'Pause' }).click();
    await job('charging').getByText('Done').waitFor();
    const states = await Promise.all(['endless', 'wrong', 'ac'].map((name) => job(name).innerText()));
    expect(states).toEqual([/Paused/, /Failed: Run to time/, /On hold/].map((state) => expect.stringMatching(state)));
    await sumac.screenshot('queue-light');
    await job('endless').getByRole('button', { name: 'Stop' }).click();
    await job('endless').getByText('Stopped').waitFor();
    await job('charging').getByRole('button', { name: 'Simulation Results' }).click();
    await sumac.setCursor('750u');
    await eventually(() => sumac.read('V(out)')).toEqual([expect.closeTo(7.5 * (1 - Math.exp(-1)), 2)]);
  },
  PATIENCE,
);

test(
  'the File menu exports a netlist and a bill of materials',
  async () => {
    const { home, sumac } = await openLag(lag().project);
    await sumac.menu('File', 'Create Netlist…');
    await sumac.click('option', /^Flat/);
    await sumac.saveInDialog();
    await sumac.see('lag.net has been written');
    expect(readFileSync(`${home}/lag.net`, 'utf8')).toContain('C_C1 out 0 1u\n');
    await sumac.menu('File', 'Export Bill of Materials…');
    await sumac.saveInDialog();
    await sumac.see('lag-bom.csv has been written');
    const [, ...rows] = readFileSync(`${home}/lag-bom.csv`, 'utf8').trim().split('\r\n');
    expect(rows.map((line) => line.split(',')[0])).toEqual(['C1', 'R1', 'R2']);
  },
  PATIENCE,
);

test(
  'markers plot a difference, the current into a second pin and a power, and go with their traces',
  async () => {
    const { sketch, upper, project } = lag([LAG_PROFILES[1]]);
    const plus = sketch.marker('voltage', sketch.pin(upper, '1'));
    sketch.marker('voltage', sketch.pin(upper, '2'), { minusOf: plus });
    sketch.marker('current', sketch.pin(upper, '2'));
    sketch.marker('power', sketch.page.items[upper].at, { part: upper });
    const { sumac } = await openLag(project);
    await sumac.press('F11');
    await sumac.see('Finished in');
    await sumac.setCursor('5m');
    const drop = 10 - 7.5 * (1 - Math.exp(-5 / 0.75));
    await eventually(() => sumac.read('V(N00301,out)')).toEqual([expect.closeTo(drop, 3)]);
    await eventually(() => sumac.read('I(R1:2)')).toEqual([expect.closeTo(-drop / 1000, 6)]);
    await eventually(() => sumac.read('W(R1)')).toEqual([expect.closeTo(drop ** 2 / 1000, 6)]);
    await sumac.screenshot('markers-light');
    await row(sumac, 'PAGE1').click();
    await sumac.menu('Markers', 'Delete All');
    await eventually(() => sumac.legendNames.count()).toBe(0);
  },
  PATIENCE,
);

test(
  "the simulator's complaint about a part selects it",
  async () => {
    const { sketch, lower, project } = lag();
    sketch.set(lower, 'VALUE', '{RX}');
    const { sumac } = await openLag(project);
    await sumac.problems.filter({ hasText: /R2.*RX/ }).click();
    await sumac.page.locator('input[value="{RX}"]').waitFor();
  },
  PATIENCE,
);
