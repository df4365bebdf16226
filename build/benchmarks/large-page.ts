// Times the window on a page of 2,000 wired parts. Run with `npm run bench:page`.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { type CDPSession, chromium, type Page } from 'playwright-core';
import { findBrowser } from '../../electron/browser/find-browser.ts';
import { PAGE_SIZES } from '../../engine/schematic/design.ts';
import { keepDefinition } from '../../engine/schematic/edits/definitions.ts';
import { putItem } from '../../engine/schematic/edits/sheet.ts';
import { putPath } from '../../engine/schematic/edits/wires.ts';
import type { Rotation } from '../../engine/schematic/geometry.ts';
import { bundledPart } from '../../engine/schematic/parts/catalogue.ts';
import { emptyProject } from '../../engine/schematic/profiles/project.ts';
import { projectText } from '../../engine/schematic/profiles/project-text.ts';
import { root } from '../targets.ts';

const [ROWS, SECTIONS, FRAMES] = [25, 40, 40];
const [OPENING_LIMIT, FRAME_LIMIT] = [1000, 16];
const CANVAS = 'canvas[data-view]';

/** Runs in the page: from the next key to the first painting of the canvas. */
const TIME_OPENING = `void (window.opening = new Promise((resolve) => {
  addEventListener('keydown', ({ timeStamp }) => {
    const observer = new MutationObserver(() => resolve(performance.now() - timeStamp));
    observer.observe(document.body, { subtree: true, attributeFilter: ['data-view'] });
  }, { once: true, capture: true });
}))`;

/** Rows of RC ladders: 2,000 parts, with 1,000 ground symbols and 3,000 wires beside them. */
function ladders(): string {
  const project = emptyProject();
  const { design } = project;
  const page = Object.assign(design.schematics[0].pages[0], PAGE_SIZES.E);
  const [resistor, capacitor, ground] = ['R', 'C', '0'].map((name) => keepDefinition(design, bundledPart(name)));
  const place = (definition: string, reference: string, x: number, y: number, rotation: Rotation = 0): number =>
    putItem(design, page, {
      kind: 'part',
      at: { x, y },
      rotation,
      mirrored: false,
      definition,
      reference,
      properties: {},
      labels: {},
    });
  for (let count = 0; count < ROWS * SECTIONS; count++) {
    const [x, y] = [200 + 100 * (count % SECTIONS), 150 + 120 * Math.floor(count / SECTIONS)];
    place(resistor, `R${count + 1}`, x, y);
    place(capacitor, `C${count + 1}`, x + 50, y + 40, 270);
    place(ground, '', x + 50, y + 60);
    for (const end of [
      { x: x + 20, y },
      { x: x + 80, y },
      { x: x + 50, y: y + 20 },
    ])
      putPath(design, page, [{ x: x + 50, y }, end]);
  }
  return projectText(project);
}

/** In milliseconds of the page's own thread, so that other work on the machine does not count. */
async function spent(session: CDPSession, metric: 'ScriptDuration' | 'TaskDuration'): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  return 1000 * (metrics.find(({ name }) => name === metric)?.value ?? NaN);
}

async function nextFrame(page: Page): Promise<void> {
  await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
}

async function onScreen(page: Page, x: number, y: number): Promise<[number, number]> {
  await nextFrame(page);
  const [left, top, scale] = ((await page.getAttribute(CANVAS, 'data-view')) ?? '').split(' ').map(Number);
  const box = await page.locator(CANVAS).boundingBox();
  return [(box?.x ?? 0) + (x - left) * scale, (box?.y ?? 0) + (y - top) * scale];
}

function report(name: string, figures: string, isMet: boolean): void {
  console.log(`${name.padEnd(30)}${figures}${isMet ? '' : '  TOO SLOW'}`);
  if (!isMet) process.exitCode = 1;
}

async function measure(page: Page, file: string): Promise<void> {
  const { mouse, keyboard } = page;
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  async function frames(name: string, act: (frame: number) => Promise<void>): Promise<void> {
    const times: number[] = [];
    for (let frame = 1; frame <= FRAMES; frame++) {
      const before = await spent(session, 'ScriptDuration');
      await act(frame);
      await nextFrame(page);
      times.push((await spent(session, 'ScriptDuration')) - before);
    }
    times.sort((a, b) => a - b);
    const [median, most, worst] = [0.5, 0.9, 1].map((share) => times[Math.ceil(share * FRAMES) - 1]);
    const figures = `median ${median.toFixed(1)} ms, 9 in 10 under ${most.toFixed(1)} ms, worst ${worst.toFixed(1)} ms`;
    report(name, figures, most < FRAME_LIMIT);
  }

  async function dragging(name: string, [x, y]: number[], button: 'left' | 'middle'): Promise<void> {
    await mouse.move(x, y);
    await mouse.down({ button });
    await frames(name, (frame) => mouse.move(x + 6 * frame, y + 30 * Math.sin(frame / 3)));
    await keyboard.press('Escape');
    await mouse.up({ button });
  }

  await page.getByRole('menubar').waitFor();
  await keyboard.press('ControlOrMeta+O');
  await page.getByRole('button', { name: 'Home' }).waitFor();
  await page.getByLabel('File name').fill(file);
  await page.evaluate(TIME_OPENING);
  const busy = await spent(session, 'TaskDuration');
  await keyboard.press('Enter');
  const waited = await page.evaluate<number>('window.opening');
  const worked = (await spent(session, 'TaskDuration')) - busy;
  report('Opening', `${waited.toFixed(0)} ms, with the page busy for ${worked.toFixed(0)} ms`, waited < OPENING_LIMIT);
  await page.getByRole('listbox', { name: 'Problems' }).waitFor();

  await dragging('Panning, whole page in view', await onScreen(page, 2000, 1600), 'middle');
  await keyboard.press('Home');
  await mouse.move(...(await onScreen(page, 2200, 1590)));
  await frames('Zooming in and out', (frame) => mouse.wheel(0, frame <= 20 || frame > 35 ? -100 : 100));
  await dragging('Dragging a part', await onScreen(page, 2200, 1590), 'left');
  await dragging('Panning, text legible', await onScreen(page, 2200, 1590), 'middle');
  await keyboard.press('Home');
  await keyboard.press('ControlOrMeta+A');
  await dragging('Dragging everything', await onScreen(page, 2200, 1590), 'left');
}

const home = mkdtempSync(join(tmpdir(), 'sumac-page-'));
const file = join(home, 'ladders.sumac.json');
writeFileSync(file, ladders());
const sumac = spawn(process.execPath, [join(root, 'bin/sumac.cjs'), '--no-window'], {
  env: { ...process.env, SUMAC_HOME: join(home, 'settings') },
  stdio: ['ignore', 'pipe', 'inherit'],
});
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const { value: address = '' } = await createInterface(sumac.stdout)[Symbol.asyncIterator]().next();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(address);
  await measure(page, file);
} finally {
  await browser.close();
  sumac.kill();
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}
