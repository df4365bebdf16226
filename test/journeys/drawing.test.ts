import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { emptyProject } from '../../engine/schematic/profiles/project.ts';
import { projectText } from '../../engine/schematic/profiles/project-text.ts';
import { Capture } from './capture.ts';
import { makeHome } from './sumac-process.ts';
import { eventually, openWorkbench } from './workbench.ts';

test('parts are typed over, renumbered, found and copied to another project, among notes and artwork', async () => {
  const empty = projectText(emptyProject());
  const home = makeHome({ 'one.sumac.json': empty, 'two.sumac.json': empty });
  const sumac = await openWorkbench(home, ['one.sumac.json']);
  const capture = new Capture(sumac);
  const typing = sumac.page.getByRole('group', { name: 'Display Properties' });

  async function saved(name: string) {
    await sumac.press('Mod+S');
    await eventually(() => sumac.page.title()).toBe(`${name} – Sumac`);
    const { design } = JSON.parse(readFileSync(`${home}/${name}`, 'utf8'));
    return Object.values(design.schematics[0].pages[0].items);
  }

  await capture.work([300, 250]);
  await sumac.menu('Tools', 'Change a Key…');
  await capture.typeInto(sumac.page.getByRole('textbox', { name: 'The command to give a key' }), 'inductor');
  await sumac.press('Enter');
  await sumac.see('Press its new key');
  await sumac.press('c');
  await capture.focused();
  await eventually(() => readFileSync(`${home}/.settings/settings.json`, 'utf8')).toContain('"place.inductor": "C"');
  // With the arrows and Enter, the second one needs no mouse.
  await capture.work('r', [300, 100], 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Enter', 'c', [120, 100], 'Escape');

  await capture.doubleClick([200, 87]);
  await typing.getByLabel('Reference').waitFor();
  await sumac.press('Tab');
  await typing.getByLabel('VALUE').waitFor();
  await sumac.type('2M');
  await sumac.see('M is milli');
  await capture.screenshots('drawing-in-place');
  await sumac.type('2');
  await sumac.press('Enter');

  await capture.work('t', [100, 180]);
  await typing.waitFor();
  await sumac.type('Input stage');
  await sumac.press('Enter');
  await sumac.menu('Place', 'Rectangle');
  await capture.hint('Drag out');
  await capture.drag([80, 60], [340, 200]);
  await sumac.press('Escape');
  await sumac.menu('Edit', 'Annotate…');
  await sumac.click('button', 'All');
  await capture.focused();

  await sumac.press('Mod+F');
  await sumac.click('option', /2\.2MEG/);
  await sumac.page.getByRole('form', { name: 'Properties' }).getByText('R1 · R').waitFor();
  await capture.click([200, 100], 'right');
  await capture.screenshots('drawing-menu');
  await sumac.click('menuitem', /^Rotate/);
  await eventually(() => sumac.page.getByRole('button', { name: 'Undo Rotate' }).count()).toBe(1);
  expect(await saved('one.sumac.json')).toMatchObject([
    { reference: 'R2', at: { x: 300, y: 100 } },
    { reference: 'R1', at: { x: 200, y: 100 }, rotation: 90, properties: { VALUE: '2.2MEG' } },
    { reference: 'L1' },
    { shape: { text: 'Input stage' } },
    { shape: { kind: 'rectangle', to: { x: 260, y: 140 } } },
  ]);

  await capture.work('Mod+C', 'Mod+O');
  await sumac.click('option', 'two.sumac.json');
  await eventually(() => sumac.page.title()).toBe('two.sumac.json – Sumac');
  await capture.work([300, 250], 'Mod+V');
  await capture.hint('the copy');
  await capture.work([150, 150], 'ArrowRight', 'ArrowRight', 'Mod+Z');
  expect(await saved('two.sumac.json')).toMatchObject([{ at: { x: 160, y: 150 }, properties: { VALUE: '2.2MEG' } }]);
}, 200_000);
