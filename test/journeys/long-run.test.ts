import { expect, test } from 'vitest';
import { makeHome } from './sumac-process.ts';
import { eventually, openWorkbench } from './workbench.ts';

const ladder = Array.from({ length: 300 }, (_, at) => `R${at} n${at} n${at + 1} 1\nD${at} n${at + 1} 0 CLAMP`);

/** Minutes of work, of which the test waits for a little. V(out) is 1 V more each second. */
const longRun = `A long run
VRAMP out 0 PWL(0 0 100 100)
RLOAD out 0 1k
VDRIVE n0 0 SIN(0 5 1k)
${ladder.join('\n')}
.MODEL CLAMP D(CJO=1n)
.TRAN 1m 100 0 10u
.PROBE V(out)
.END
`;

test('a long run grows on the plot, and keeps its results when stopped', async () => {
  const sumac = await openWorkbench(makeHome({ 'long.cir': longRun }), ['long.cir']);
  await sumac.editor.waitFor();
  await sumac.click('button', 'Run');
  await sumac.page.getByRole('progressbar').waitFor();
  await eventually(() => sumac.resultState()).toBe('Running');

  await eventually(() => sumac.shownRange()).toEqual([0, 100]);
  await eventually(() => sumac.drawnShare()).toBeGreaterThan(0);
  const early = await sumac.drawnShare();
  await eventually(() => sumac.drawnShare()).toBeGreaterThan(early + 0.003);
  await sumac.screenshot('long-run-growing');

  await sumac.click('button', 'Stop');
  await sumac.see('Stopped after');
  await eventually(() => sumac.resultState()).toBe('Stopped');
  await eventually(async () => (await sumac.shownRange())[1]).toBeLessThan(99);
  await eventually(() => sumac.drawnShare()).toBeGreaterThan(0.9);
  await sumac.setCursor('50m');
  await eventually(() => sumac.read('V(out)')).toEqual([expect.closeTo(0.05, 6)]);
  await sumac.setCursor('99');
  await eventually(() => sumac.read('V(out)')).toEqual([]);
  await sumac.screenshot('long-run-stopped');
});
