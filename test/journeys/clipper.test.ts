import { expect, test } from 'vitest';
import { type Capture, newProject } from './capture.ts';
import { eventually } from './workbench.ts';

const [R2, R3, R4, C1] = [3.3e3, 3.3e3, 5.6e3, 0.47e-6];

/** While neither diode conducts. */
const middleAt = (input: number) => (input / 1e3 + 5 / R2) / (1 / 1e3 + 1 / R2 + 1 / R3);

/** A divider, then a high-pass filter. The diodes' few picofarads do not count at audio frequencies. */
function decibelsAt(frequency: number, R1 = 1e3) {
  const source = 1 / (1 / R1 + 1 / R2 + 1 / R3);
  const reactance = 1 / (2 * Math.PI * frequency * C1);
  return 20 * Math.log10(((source / R1) * R4) / Math.hypot(source + R4, reactance));
}

/** In the handout's order, and by its menus and dialogs. */
async function drawClipper(capture: Capture) {
  const { sumac, page } = capture;
  await capture.place('VDC', [520, 110], [100, 200]);
  await capture.place('D1N3940', 'r', [290, 110], [290, 190]);
  await capture.place('R', [160, 150], 'r', [220, 110], [220, 190], [440, 190]);
  await capture.place('C', [380, 150]);
  await capture.placeNamed('Off-Page Connector…', 'In', [70, 150], 'Escape');
  await capture.work('g', [100, 250], [220, 250], [290, 250], [440, 250]);
  await capture.click([520, 160]);
  await capture.click([520, 200], 'right');
  await sumac.click('menuitem', /End Mode/);
  await capture.focused();
  // biome-ignore format: a line for each wire
  await capture.wire(
    [[70, 150], [140, 150]],
    [[100, 170], [100, 150]],
    [[180, 150], [360, 150]],
    [[220, 170], [220, 150], [220, 150], [220, 130]],
    [[290, 170], [290, 150], [290, 150], [290, 130]],
    [[220, 90], [220, 60], [520, 60], [520, 80]],
    [[290, 90], [290, 60]],
    [[400, 150], [440, 150], [440, 170]],
    [[100, 230], [100, 250]], [[220, 210], [220, 250]], [[290, 210], [290, 250]], [[440, 210], [440, 250]],
    [[520, 140], [520, 160]],
  );
  await capture.placeNamed('Net Alias…', 'Mid', [320, 150], 'Escape');
  await capture.retype([420, 150], 'Out');
  await capture.retype([380, 60], 'Vcc');

  await capture.doubleClick([100, 200]);
  await capture.typeInto(page.getByLabel('Reference of V2'), 'Vin');
  await sumac.click('button', 'Apply');
  await sumac.click('button', 'Close');
  await capture.focused();
  await capture.retype([545, 116], '5V');
  await capture.retype([380, 166], '0.47u');

  await capture.click([220, 110]);
  await page.keyboard.down('Shift');
  await capture.work([220, 190], [440, 190]);
  await page.keyboard.up('Shift');
  await sumac.menu('Edit', 'Properties…');
  await capture.typeInto(page.getByLabel('VALUE of R2'), '3k3');
  for (const value of ['3.3k', '5.6k']) {
    await sumac.press('Enter');
    await sumac.type(value);
  }
  await capture.screenshots('clipper-table');
  await sumac.click('button', 'OK');
  await capture.focused();
  await sumac.press('Escape');
}

async function replaceSource(capture: Capture, name: string, values: Record<string, string>) {
  await capture.work([100, 200], 'Delete');
  await capture.place(name, [100, 200]);
  await capture.set([100, 200], { Reference: 'Vin', ...values });
}

test("the handout's diode clipper goes through bias, DC, transient, AC and parametric runs", async () => {
  const { sumac, capture } = await newProject('Clipper');
  await drawClipper(capture);
  await sumac.press('Mod+S');

  await capture.newProfile('Bias', 'Bias Point');
  await capture.acceptAndRun();
  // The guide's output file prints 0.9434.
  await eventually(() => capture.biasLabels()).toEqual({ 'V(In)': 0, 'V(Mid)': 0.9434, 'V(Out)': 0, 'V(Vcc)': 5 });
  await capture.screenshots('clipper-bias');

  await capture.newProfile('DC Sweep', 'DC Sweep', {
    Name: 'Vin',
    'Start value': '-10',
    'End value': '15',
    Increment: '1',
  });
  await capture.acceptAndRun();
  await capture.hint(/to plot/);
  await capture.work([120, 150], [250, 150]);
  await capture.traces().toEqual(['V(In)', 'V(Mid)']);
  await sumac.setCursor('4');
  await eventually(() => sumac.read('V(Mid)')).toEqual([expect.closeTo(middleAt(4), 3)]);
  await sumac.setCursor('15');
  // From ngspice, as are the transient's values.
  await eventually(() => sumac.read('V(Mid)')).toEqual([expect.closeTo(5.6416, 2)]);

  await sumac.menu('Markers', 'Delete All');
  await replaceSource(capture, 'VSIN', { VOFF: '0', VAMPL: '10', FREQ: '1kHz' });
  await capture.marker('Voltage Level', [120, 150], [440, 160]);
  await capture.newProfile('Transient', /Transient/, { 'Run to time': '2ms', 'Start saving data after': '20ns' });
  await capture.acceptAndRun();
  await capture.traces().toEqual(['V(In)', 'V(Out)']);
  await sumac.setCursor('1.25m');
  await eventually(() => sumac.read('V(Out)')).toEqual([expect.closeTo(4.1253, 2)]);
  await capture.screenshots('clipper-transient');

  await sumac.menu('Markers', 'Delete All');
  await replaceSource(capture, 'VAC', { ACMAG: '1V' });
  const sweep = { 'Start frequency': '10', 'End frequency': '100Meg' };
  await capture.newProfile('AC Sweep', /AC Sweep/, sweep);
  await capture.acceptAndRun();
  await capture.marker('dB Magnitude of Voltage', [440, 160]);
  await capture.traces().toEqual(['DB(V(Out))']);
  await sumac.setCursor('100');
  await eventually(async () => (await sumac.read('V(Out)'))[0]).toBeCloseTo(decibelsAt(100), 2);

  await capture.retype([160, 163], '{Rval}');
  await capture.place('PARAM', [70, 70]);
  await capture.doubleClick([90, 70]);
  await sumac.click('button', 'New Property…');
  await capture.name('Rval');
  await capture.typeInto(sumac.page.getByLabel(/^Rval of/), '1k');
  await sumac.click('button', 'Display…');
  await sumac.click('menuitem', 'Name and Value');
  await sumac.click('button', 'OK');
  await capture.newProfile('Parametric', /AC Sweep/, sweep);
  await sumac.click('button', 'Parametric Sweep');
  await capture.choose('Sweep variable', /Global parameter/);
  await capture.choose('Sweep type', /decade/i);
  await capture.fill({ 'Parameter name': 'Rval', 'Start value': '100', 'End value': '10k', 'Points/Decade': '10' });
  await capture.acceptAndRun();
  await sumac.setCursor('1k');
  // The legend gives a family's highest and lowest values, which are those of the first and last runs.
  const extremes = [100, 10e3].map((R1) => expect.closeTo(decibelsAt(1e3, R1), 2));
  await eventually(() => sumac.read('21 runs')).toEqual(extremes);
  await capture.screenshots('clipper-parametric');
}, 200_000);
