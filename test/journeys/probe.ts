import { expect } from 'vitest';
import { makeHome } from './sumac-process.ts';
import { eventually, numbersIn, openWorkbench, type Workbench } from './workbench.ts';

/** Within a share of a value. */
export const about = (value: number, share = 0.005) =>
  expect.toSatisfy((got: number) => Math.abs(got / value - 1) <= share, `about ${value}`);

export async function running(netlist: string) {
  const sumac = await openWorkbench(makeHome({ 'circuit.cir': netlist }), ['circuit.cir']);
  await sumac.run();
  await sumac.plot.waitFor();
  return sumac;
}

export async function measured({ page }: Workbench) {
  const cells = page.getByRole('table', { name: 'Measurements' }).locator('tbody td:nth-child(2)');
  return (await cells.allTextContents()).flatMap(numbersIn);
}

export async function figure({ page }: Workbench, name: string) {
  const item = page.getByRole('list', { name: 'Figures' }).getByRole('listitem').filter({ hasText: name });
  return numbersIn(await item.locator('data').textContent())[0];
}

export async function inBothThemes(sumac: Workbench, name: string) {
  await sumac.screenshot(`probe-${name}-light`);
  const pen = () => sumac.legendNames.locator('path').first().getAttribute('stroke');
  const light = await pen();
  await sumac.page.emulateMedia({ colorScheme: 'dark' });
  await eventually(pen).not.toBe(light);
  await sumac.screenshot(`probe-${name}-dark`);
}
