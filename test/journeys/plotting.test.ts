import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { charging } from './circuits.ts';
import { makeHome, root } from './sumac-process.ts';
import { eventually, openWorkbench } from './workbench.ts';

const near = (...times: number[]) => times.map((time) => expect.closeTo(time, 4));

test('the plot zooms by box, wheel and keys, pans, and fits again', async () => {
  const sumac = await openWorkbench(makeHome({ 'rc.cir': charging }), ['rc.cir']);
  const { mouse } = sumac.page;
  await sumac.run();
  await sumac.addTrace('I(R1)');
  await eventually(() => sumac.legendNames.count()).toBe(2);
  await sumac.setCursor('1m');
  await eventually(() => sumac.read('V(out)')).toEqual([expect.closeTo(1 - Math.exp(-1), 3)]);
  await eventually(() => sumac.read('I(R1)')).toEqual([expect.closeTo(Math.exp(-1) / 1000, 6)]);
  await sumac.screenshot('plot-two-axes');

  await sumac.pointAt(0.2, 0.2);
  await mouse.down();
  await sumac.pointAt(0.6, 0.8);
  await mouse.up();
  await eventually(() => sumac.shownRange()).toEqual(near(1e-3, 3e-3));

  await sumac.pointAt(0.5, 0.5);
  await mouse.wheel(0, -300);
  await eventually(() => sumac.shownRange()).toEqual(near(1.5e-3, 2.5e-3));

  await mouse.down({ button: 'middle' });
  await sumac.pointAt(0.1, 0.5);
  await mouse.up({ button: 'middle' });
  await eventually(() => sumac.shownRange()).toEqual(near(1.9e-3, 2.9e-3));
  await sumac.screenshot('plot-zoomed');

  await sumac.click('button', 'Zoom to Fit');
  await eventually(() => sumac.shownRange()).toEqual([0, 5e-3]);
  await sumac.press('End');
  await eventually(() => sumac.read('V(out)')).toEqual([expect.closeTo(1 - Math.exp(-5), 3)]);
  await sumac.press('+');
  await eventually(() => sumac.shownRange()).toEqual(near(2.5e-3, 5e-3));
});

test('a nested sweep is a family of lines, each with its own reading', async () => {
  const divider = 'Adder\nV1 a 0 0\nV2 b 0 0\nR1 a out 1k\nR2 b out 1k\n.DC V1 10 0 1 V2 2 6 2\n.END\n';
  const sumac = await openWorkbench(makeHome({ 'adder.cir': divider }), ['adder.cir']);
  await sumac.run();
  await eventually(() => sumac.legendNames.count()).toBe(3);
  await sumac.setCursor('2,5 V');
  await eventually(() => sumac.read('=2')).toEqual([2.25]);
  await eventually(() => sumac.read('=6')).toEqual([4.25]);
});

test('every example opens as a copy, runs and plots in two clicks', async () => {
  const home = makeHome();
  const sumac = await openWorkbench(home);
  await sumac.see('Examples');
  await sumac.screenshot('start-page');
  const names = readdirSync(`${root}/libraries/examples`).sort();
  expect(names.length).toBeGreaterThan(0);
  const projects = names.filter((name) => name.endsWith('.json'));
  for (const [index, name] of [...new Set([...projects, ...names])].entries()) {
    const isProject = projects.includes(name);
    await sumac.page.getByRole('list', { name: 'Examples' }).getByRole('button').nth(index).click();
    await sumac.see(`No problems in ${isProject ? 'the design' : name}`);
    await sumac.click('button', 'Run');
    await sumac.see('Finished in');
    await eventually(() => sumac.drawnShare()).toBeGreaterThan(0.85);
    await sumac.screenshot(`example-${name}`);
    expect(existsSync(`${home}/Sumac Examples/${name}`)).toBe(true);
    await sumac.click('button', `Close ${isProject ? 'PAGE1' : name}`);
  }
  expect(readdirSync(`${root}/libraries/examples`).sort()).toEqual(names);
}, 120_000);
