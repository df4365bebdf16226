import { test } from 'vitest';
import { type Capture, newProject } from './capture.ts';
import { eventually } from './workbench.ts';

/** Two unbuffered RC sections, of 1 kΩ and then 10 kΩ, each with 100 nF. */
function decibelsAt(frequency: number) {
  const [first, second] = [1e3, 1e4].map((resistance) => 2 * Math.PI * frequency * resistance * 100e-9);
  const whole = Math.hypot(1 - first * second, 2 * first + second);
  return { output: -20 * Math.log10(whole), middle: 20 * Math.log10(Math.hypot(1, second) / whole) };
}

/** Draws a block with the pins In and Out, from `left` to 80 further, about the line y = 150. */
async function placeBlock(capture: Capture, schematic: string, left: number) {
  await capture.placeNamed('Hierarchical Block…', schematic);
  await capture.drag([left, 120], [left + 80, 180]);
  await capture.placeNamed('Hierarchical Pin…', 'In', [left, 150]);
  await capture.placeNamed('Hierarchical Pin…', 'Out', [left + 80, 150]);
}

async function enter(capture: Capture, x: number, trail: RegExp) {
  await capture.doubleClick([x, 135]);
  await eventually(() => capture.page.getByRole('navigation', { name: 'Hierarchy' }).textContent()).toMatch(trail);
  await capture.focused();
}

test('a filter of blocks within a block takes parameters, and is probed inside them', async () => {
  const { sumac, capture } = await newProject('Filter');
  await capture.place('VAC', [120, 200]);
  await capture.work('g', [120, 230], 'Escape');
  await placeBlock(capture, 'FILTER', 240);
  await capture.work([120, 170], [120, 150], [240, 150], [320, 150], [400, 150], 'Escape');
  await capture.retype([380, 150], 'out');

  // Descending gives the child a port for each pin.
  await enter(capture, 280, /SCHEMATIC1›HB1$/);
  await placeBlock(capture, 'SECTION', 260);
  await enter(capture, 300, /HB1›HB2$/);
  await capture.work('r', [300, 150], 'c', 'r', [400, 190], 'g', [400, 210], 'Escape');
  await capture.wire(
    [
      [150, 150],
      [280, 150],
    ],
    [
      [320, 150],
      [700, 150],
    ],
    [
      [400, 170],
      [400, 150],
    ],
  );
  await capture.set([300, 150], { VALUE: '@R' });
  await capture.set([400, 190], { VALUE: '100n' });
  await capture.place('SUBPARAM', [240, 80]);
  await capture.click([260, 80]);
  await sumac.click('button', 'New Property');
  await capture.name('R');
  await capture.set([260, 80], { R: '1k' });
  await sumac.press('Shift+A');
  await eventually(() => sumac.page.getByRole('navigation', { name: 'Hierarchy' }).textContent()).toMatch(/HB1$/);
  await capture.focused();

  await capture.work('Mod+C', 'Mod+V');
  await capture.hint('the copy');
  await capture.click([500, 150]);
  await sumac.click('button', 'New Property');
  await capture.name('R');
  await capture.set([500, 135], { R: '10k' });
  await capture.wire(
    [
      [150, 150],
      [260, 150],
    ],
    [
      [340, 150],
      [460, 150],
    ],
    [
      [540, 150],
      [700, 150],
    ],
  );
  await capture.marker('Voltage Level', [620, 150]);
  await capture.newProfile('Response', /AC Sweep/, { 'Start frequency': '10', 'End frequency': '100k' });
  await capture.acceptAndRun();
  await capture.traces().toEqual(['DB(V(out))', 'P(V(out))']);
  await sumac.setCursor('1k');
  await eventually(async () => (await sumac.read('V(out)'))[0]).toBeCloseTo(decibelsAt(1e3).output, 2);

  // The same wire of the section is another net in each of its uses.
  await enter(capture, 300, /HB1›HB2$/);
  await capture.hint(/to plot|rotates/);
  await capture.click([520, 150]);
  await capture.traces().toHaveLength(4);
  await eventually(async () => (await sumac.read('V(HB1'))[0]).toBeCloseTo(decibelsAt(1e3).middle, 2);
  await capture.screenshots('hierarchy-section');
  await sumac.press('Shift+A');
  await enter(capture, 500, /HB1›HB3$/);
  await capture.moveTo([520, 150]);
  await eventually(() => sumac.page.getByRole('note', { name: 'Under the pointer' }).innerText()).toMatch(/^V\(out\)/);
  await sumac.press('Shift+A');
  await capture.screenshots('hierarchy');
}, 200_000);
