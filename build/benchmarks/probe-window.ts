// Times Probe in the real window, on a long result and a large family. Run with `npm run bench:probe`; it needs
// 1 GB of temporary disk space, and `ps`.
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { type Browser, chromium, type Page } from 'playwright-core';
import { findBrowser } from '../../electron/browser/find-browser.ts';
import { root } from '../targets.ts';
import { CASES, type Case, OPEN_LIMIT, report, SPIKE, writeResults, ZOOM_LIMIT } from './large-results.ts';

const [STOP_LIMIT, MEGABYTE_LIMIT] = [200, 300];
const SPIKE_PLACE = 0.618;
const NARROWEST_VIEW = 20;
const QUIET_MILLISECONDS = 400;
const LONG_RUN =
  'A long run\nV1 a 0 SIN(0 5 1k)\nR1 a out 1k\nD1 out 0 D\n.MODEL D D(CJO=1n)\n.TRAN 1m 1000 0 10u\n.PROBE\n.END\n';

/** Notes the user's last input, the end of the last drawing, and whether that one's y axis reached the spike. */
const WATCHER = `
  window.watch = { input: 0, drawn: 0, hasSpike: false };
  for (const kind of ['wheel', 'keydown', 'click']) addEventListener(kind, () => (watch.input = performance.now()), true);
  const pen = CanvasRenderingContext2D.prototype;
  const { clearRect, fillText } = pen;
  pen.clearRect = function (...area) {
    watch.hasSpike = false;
    queueMicrotask(() => (watch.drawn = performance.now()));
    clearRect.apply(this, area);
  };
  pen.fillText = function (text, ...place) {
    watch.hasSpike ||= text === '${SPIKE} V';
    fillText.call(this, text, ...place);
  };`;

/** From the last input to the end of the last drawing that it caused. */
async function timeToDraw(page: Page): Promise<number> {
  await page.waitForFunction(`watch.drawn > watch.input && performance.now() - watch.drawn > ${QUIET_MILLISECONDS}`);
  if (!(await page.evaluate('watch.hasSpike'))) throw new Error('The spike is lost.');
  return page.evaluate('watch.drawn - watch.input');
}

async function open(page: Page, file: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+O');
  await page.getByRole('button', { name: 'Home' }).waitFor();
  await page.getByLabel('File name').fill(file);
  await page.keyboard.press('Enter');
}

/** Of the largest process that draws a page. */
async function residentMegabytes(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
  return Math.max(...sizes.trim().split(/\s+/).map(Number)) / 1024;
}

async function measureCase(page: Page, file: string, size: Case): Promise<void> {
  const { title, points, traces } = size;
  writeResults(file, size, Math.floor(SPIKE_PLACE * points));
  console.log(title);
  await open(page, file);
  const opening = await timeToDraw(page);
  await page.getByRole('option', { name: /^V\(/, selected: true }).click();
  await page.keyboard.press('Insert');
  await page
    .getByLabel('Trace expression')
    .fill(Array.from({ length: traces }, (_, trace) => `V(${trace + 1})`).join(' '));
  await page.keyboard.press('Enter');
  report('open, and draw every trace', opening + (await timeToDraw(page)), OPEN_LIMIT);

  const plot = page.getByRole('application');
  const times: number[] = [];
  // With the cursor on the spike, Zoom In keeps it in view.
  await page.getByLabel('Cursor position').fill(String(Math.floor(SPIKE_PLACE * points)));
  await plot.focus();
  for (let reach = points; reach > NARROWEST_VIEW; reach /= 2) {
    await page.keyboard.press('+');
    times.push(await timeToDraw(page));
  }
  times.sort((one, other) => one - other);
  report(`median of ${times.length} zooms`, times[times.length >> 1], ZOOM_LIMIT);
  report('slowest zoom', times[times.length - 1], ZOOM_LIMIT);
}

async function measureStop(page: Page, file: string): Promise<void> {
  writeFileSync(file, LONG_RUN);
  console.log('A run that is being plotted');
  await open(page, file);
  await page.getByRole('textbox', { name: 'Netlist' }).waitFor();
  await page.keyboard.press('ControlOrMeta+1');
  await page.keyboard.press('F11');
  await page.getByRole('region', { name: 'Probe', exact: true }).getByRole('application').waitFor();
  await page.keyboard.press('Shift+F11');
  const stopped = await page.waitForFunction(
    "document.querySelector('footer').textContent.includes('Stopped') && performance.now() - watch.input",
  );
  report('Stop', Number(await stopped.jsonValue()), STOP_LIMIT);
}

const home = mkdtempSync(join(tmpdir(), 'sumac-probe-'));
const sumac = spawn(process.execPath, [join(root, 'bin/sumac.cjs'), '--no-window'], {
  env: { ...process.env, SUMAC_HOME: join(home, 'settings') },
  stdio: ['ignore', 'pipe', 'inherit'],
});
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const { value: address = '' } = await createInterface(sumac.stdout)[Symbol.asyncIterator]().next();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, bypassCSP: true });
  await page.addInitScript(WATCHER);
  await page.goto(address);
  await page.getByRole('menubar').waitFor();
  for (const [index, size] of CASES.entries()) {
    await measureCase(page, join(home, `case-${index}.wave`), size);
    const megabytes = await residentMegabytes(browser);
    console.log(`  No spike was lost. The page's process holds ${megabytes.toFixed(0)} MB.`);
    if (megabytes > MEGABYTE_LIMIT) process.exitCode = 1;
  }
  await measureStop(page, join(home, 'long.cir'));
} finally {
  await browser.close();
  sumac.kill();
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}
