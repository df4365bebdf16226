import { expect, test } from 'vitest';
import { newProject } from './capture.ts';
import { eventually } from './workbench.ts';

/** From ngspice, for the same circuit and model. */
const [VB, VC, VOUT] = [2.034, 5.55, -2.183];

/** To the four digits that a label shows. */
const near = (value: number) => expect.toSatisfy((shown) => Math.abs(shown / value - 1) < 1e-3);

test('a transistor amplifier, drawn with single keys, shows its bias point on the page', async () => {
  const { sumac, capture } = await newProject('Amplifier');
  await capture.work('q', [330, 150], 'Escape');
  await capture.work('r', 'r', [250, 90], [250, 210], [340, 90], [340, 210], [470, 210]);
  await capture.work('c', [190, 150], [410, 120], 'Escape', 'v', [560, 110]);
  await capture.work('g', [130, 230], [250, 230], [340, 230], [470, 230], [560, 140], 'Escape');
  await capture.place('VSIN', [130, 200]);
  // biome-ignore format: a line for each wire
  await capture.wire(
    [[130, 170], [130, 150], [170, 150]],
    [[210, 150], [310, 150]],
    [[250, 110], [250, 150], [250, 150], [250, 190]],
    [[250, 70], [250, 50], [560, 50], [560, 80]],
    [[340, 70], [340, 50]],
    [[340, 110], [340, 130]],
    [[340, 120], [390, 120]],
    [[340, 170], [340, 190]],
  );
  // A click on an open pin starts a wire by itself.
  await capture.work([430, 120], [470, 120], [470, 190]);
  await capture.set([250, 90], { VALUE: '47k' });
  await capture.set([250, 210], { VALUE: '10k' });
  await capture.set([340, 90], { VALUE: '4k7' });
  await capture.set([470, 210], { VALUE: '100k' });
  await capture.set([560, 110], { DC: '12V' });
  await capture.set([130, 200], { VOFF: '0', VAMPL: '0.5', FREQ: '1k' });
  await capture.set([190, 150], { VALUE: '10u' });
  await capture.retype([410, 136], '1u');
  await capture.retype([450, 120], 'out');
  await capture.retype([140, 150], 'in');
  await capture.retype([280, 150], 'b');
  await capture.retype([370, 120], 'c');

  await capture.newProfile('Bias', 'Bias Point');
  await capture.acceptAndRun();
  await eventually(() => capture.biasLabels()).toMatchObject({ 'V(b)': near(VB), 'V(c)': near(VC), 'V(out)': 0 });
  await sumac.click('button', 'Bias Current Display');
  await sumac.click('button', 'Bias Power Display');
  await eventually(() => capture.biasLabels()).toMatchObject({
    'I(Q1:C)': near((12 - VC) / 4700),
    'W(R3)': near((12 - VC) ** 2 / 4700),
  });
  await capture.screenshots('amplifier-bias');
  await sumac.click('button', 'Bias Current Display');
  await sumac.click('button', 'Bias Power Display');

  // The wires follow, so the next run is of the same circuit.
  await capture.drag([410, 120], [420, 120]);
  await sumac.press('Escape');
  await capture.newProfile('Transient', /Transient/, { 'Run to time': '3m' });
  await capture.acceptAndRun();
  await capture.hint(/to plot/);
  await capture.work([130, 160], [470, 150], 'Escape');
  await capture.traces().toEqual(['V(in)', 'V(out)']);
  await sumac.setCursor('2.25m');
  await eventually(() => sumac.read('V(out)')).toEqual([expect.closeTo(VOUT, 2)]);
  await sumac.click('button', 'Bias Voltage Display');
  await eventually(() => capture.biasLabels()).toMatchObject({ 'V(c)': near(VC) });
  await capture.work([340, 90], 'Mod+S');
  await eventually(() => sumac.page.title()).toBe('Amplifier.sumac – Sumac');
  await capture.screenshots('amplifier');

  await sumac.menu('Markers', 'Delete All');
  await capture.click([470, 195]);
  await capture.marker('Voltage Differential', [470, 150], [130, 160]);
  await capture.marker('Power Dissipation', [470, 210]);
  await capture.traces().toEqual(['I(R5:2)', 'V(out,in)', 'W(R5)']);
  await eventually(async () => (await sumac.read('I(R5:2)'))[0] * 100e3).toBeCloseTo(VOUT, 2);
  await eventually(() => sumac.read('V(out,in)')).toEqual([expect.closeTo(VOUT - 0.5, 2)]);
  await eventually(async () => (await sumac.read('W(R5)'))[0] * 100e3).toBeCloseTo(VOUT ** 2, 1);
}, 200_000);
