import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeHome } from './sumac-process.ts';
import { eventually, numbersIn, openWorkbench } from './workbench.ts';

/** V(out) is 1 − exp(−t / 1 ms). */
const charging = (commands: string) => `Charging
V1 in 0 1
R1 in out 1k
C1 out 0 1u IC=0
${commands}
.PROBE V(out)
.END
`;

async function open(netlist: string) {
  const home = makeHome({ 'a.cir': netlist });
  const sumac = await openWorkbench(home, ['a.cir']);
  const { page } = sumac;
  return {
    sumac,
    listing: () => readFileSync(`${home}/a.out`, 'utf8'),
    watched: async () => numbersIn(await page.getByRole('group', { name: 'Watched values' }).textContent()),
    setting: (name: string) => page.getByRole('textbox', { name, exact: true }),
    async runFor(time: string) {
      await sumac.click('button', 'Run For…');
      await page.getByRole('textbox', { name: 'Time' }).fill(time);
      await sumac.press('Enter');
    },
  };
}

test('a watched value pauses the run, which goes on for a while, finishes, and is extended twice', async () => {
  const { sumac, listing, watched, runFor, setting } = await open(
    charging('.TRAN 1m 2m 0 1u UIC\n.WATCH TRAN V(out) (0,0.5)\n.PRINT TRAN V(out)'),
  );
  await sumac.run('Paused a.cir');
  await sumac.see(/above its limit of 500/);
  await eventually(watched).toEqual([expect.closeTo(0.5, 2)]);
  await eventually(() => sumac.resultState()).toBe('Paused');
  await sumac.screenshot('steering-watch');

  await runFor('1m');
  await eventually(watched).toEqual([expect.closeTo(1 - 0.5 / Math.E, 2)]);
  await sumac.click('button', 'Resume');
  await sumac.see('Finished in');
  expect(listing()).toContain('JOB CONCLUDED');

  await runFor('1m');
  await eventually(() => sumac.shownRange()).toEqual([0, 0.003]);
  await sumac.see('Finished in');
  await sumac.menu('Simulate', 'Runtime Settings…');
  await setting('TSTOP').fill('4m');
  await sumac.click('button', 'OK and Resume');
  await eventually(() => sumac.shownRange()).toEqual([0, 0.004]);
  await sumac.see('Finished in');
  await sumac.setCursor('3.5m');
  await eventually(() => sumac.read('V(out)')).toEqual([expect.closeTo(1 - Math.exp(-3.5), 4)]);
  expect(listing().match(/JOB CONCLUDED|TRANSIENT ANALYSIS/g)).toEqual(['TRANSIENT ANALYSIS', 'JOB CONCLUDED']);
  expect(listing()).toMatch(/4\.000E-03 +9\.817E-01/);
});

test('a job of many runs is paused, given other settings, resumed and stopped', async () => {
  const { sumac, listing, setting } = await open(charging('.TRAN 1m 1k 0 1u UIC\n.TEMP 0 25 50'));
  await sumac.run('Running a.cir');
  await sumac.see(/Run 1 of 3: Transient at/);
  await sumac.click('button', 'Pause');
  await sumac.see('Paused a.cir');
  await sumac.menu('Simulate', 'Runtime Settings…');
  await setting('RELTOL').fill('2');
  await sumac.see('RELTOL must be below 1.');
  await sumac.screenshot('steering-settings');
  await setting('RELTOL').fill('0.1m');
  await sumac.click('button', 'OK');
  await sumac.click('button', 'Resume');
  await eventually(listing).toMatch(/RELTOL = 1\.0+E-04/);
  await sumac.click('button', 'Pause');
  await sumac.see('Paused a.cir');
  await sumac.page.reload();
  await sumac.see('Paused a.cir');
  await sumac.click('button', 'Stop');
  await sumac.see('Stopped after');
  expect(listing()).toContain('JOB STOPPED');
});

test('a failure to converge opens the settings, and the run can be ended or rescued', async () => {
  // The source cuts itself off above 0.5 V, which leaves no solution unless GMIN keeps the voltage below that.
  const { sumac, setting } = await open(
    'Rootless\nV1 c 0 PWL(0 0 2m 1)\nG1 0 a VALUE={IF(V(a)>0.5,0,V(c))}\nR1 a 0 1\nD1 0 a DM\n.MODEL DM D\n.TRAN 1u 2m\n.PROBE V(a)\n',
  );
  await sumac.editor.waitFor();
  await sumac.press('F11');
  await sumac.page
    .getByRole('dialog')
    .getByText(/The transient stopped at/)
    .waitFor();
  await sumac.screenshot('steering-failure');
  await sumac.click('button', 'End the Run');
  await sumac.see('Failed after');
  await sumac.problems.filter({ hasText: 'The transient stopped at' }).waitFor();

  await sumac.press('F11');
  await setting('GMIN').fill('3');
  await sumac.press('Enter');
  await sumac.see('Finished in');
  await sumac.setCursor('2m');
  await eventually(() => sumac.read('V(a)')).toEqual([expect.closeTo(0.25, 3)]);
});

test('noise, the small-signal tables, harmonics and a Monte Carlo family can all be seen', async () => {
  const { sumac } = await open(`Divider
V1 in 0 SIN(0 1 1k) AC 1
R1 in out RMOD 1k
R2 out 0 1k
.MODEL RMOD RES(R=1 DEV=5%)
.AC DEC 5 10 10k
.NOISE V(out) V1
.TF V(out) V1
.SENS V(out)
.TRAN 10u 2m
.FOUR 1k V(out)
.MC 4 TRAN V(out) YMAX
.END
`);
  await sumac.run();
  await sumac.see('MONTE CARLO PASS 4');
  await sumac.click('tab', 'Noise');
  await sumac.setCursor('100');
  // The thermal noise of 500 Ω at 27 °C.
  await eventually(async () => (await sumac.read('V(ONOISE)'))[0] * 1e9).toBeCloseTo(2.879, 2);
  await sumac.press('Mod+2');
  const output = sumac.page.getByRole('textbox', { name: 'Output file' });
  for (const heading of ['SMALL-SIGNAL CHARACTERISTICS', 'DC SENSITIVITY', 'FOURIER ANALYSIS', 'SORTED DEVIATIONS']) {
    await output.click();
    await sumac.press('Mod+Home');
    // Only the lines in view are in the page.
    for (let pages = 0; pages < 60 && (await output.getByText(heading).count()) === 0; pages++)
      await sumac.press('PageDown');
    await output.getByText(heading).first().waitFor();
  }
});
