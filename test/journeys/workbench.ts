import { join } from 'node:path';
import { chromium, type Locator, type Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { findBrowser } from '../../electron/browser/find-browser.ts';
import { root, startSumac } from './sumac-process.ts';

const PATIENCE = 20_000;
const PREFIXES: Record<string, number> = { p: 1e-12, n: 1e-9, µ: 1e-6, m: 1e-3, k: 1e3, M: 1e6 };

/** The numbers in a text such as `-3.01 dB 45°` or `from 0 s to 2.5 ms`. */
export function numbersIn(text: string | null) {
  const found = (text ?? '').matchAll(/(-?[\d.]+(?:e-?\d+)?)(?: ([pnµmkM]))?/g);
  return [...found].map(([, figures, prefix]) => Number(figures) * (PREFIXES[prefix] ?? 1));
}

export function eventually<Value>(read: () => Value) {
  return expect.poll(read, { timeout: PATIENCE });
}

/** The window, worked with real mouse and keys. */
export class Workbench {
  readonly page: Page;
  readonly exited: Promise<number>;

  constructor(page: Page, exited: Promise<number>) {
    this.page = page;
    this.exited = exited;
  }

  get editor() {
    return this.page.getByRole('textbox', { name: 'Netlist' });
  }

  get plot() {
    return this.page.getByRole('application').first();
  }

  get problems() {
    return this.page.getByRole('listbox', { name: 'Problems' }).getByRole('option');
  }

  get legendNames() {
    return this.page.getByRole('table', { name: 'Legend' }).getByRole('rowheader');
  }

  resultState() {
    return this.page.getByRole('status', { name: 'State of the results' }).innerText();
  }

  press(keys: string) {
    return this.page.keyboard.press(keys.replace('Mod', 'ControlOrMeta'));
  }

  type(text: string) {
    return this.page.keyboard.type(text);
  }

  see(text: string | RegExp) {
    return this.page.getByText(text).first().waitFor();
  }

  click(role: Parameters<Page['getByRole']>[0], name: string | RegExp) {
    return this.page.getByRole(role, { name, exact: true }).first().click();
  }

  /** The toolbar has a Save too, which `click` would find before the dialog has opened. */
  saveInDialog() {
    return this.page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
  }

  async menu(title: string, item: string) {
    await this.click('menuitem', title);
    await this.page.getByRole('menu').getByText(item, { exact: true }).click();
  }

  /** Presses F11 and waits for that run's end, not for what the last one left in the status bar. */
  async run(ending = 'Finished in') {
    await this.page.locator('header button:enabled', { hasText: 'Run' }).waitFor();
    const status = this.page.locator('footer').getByRole('status');
    const began = await status.evaluateHandle((element) => ({
      changed: new Promise((resolve) => {
        new MutationObserver(() => resolve(true)).observe(element, {
          subtree: true,
          childList: true,
          characterData: true,
        });
      }),
    }));
    await this.press('F11');
    await began.evaluate(({ changed }) => changed);
    await status.getByText(ending).waitFor();
  }

  /** Replaces the line of the editor that holds a text. */
  async retypeLine(holding: string, line: string) {
    await this.editor.locator('.cm-line', { hasText: holding }).click();
    await this.press('End');
    await this.press('Shift+Home');
    await this.type(line);
  }

  async addTrace(name: string) {
    await this.page.getByLabel('Find a signal').fill(name);
    await this.press('Enter');
  }

  /** Runs a command whose dialog starts in a text box, and accepts what is typed there. */
  async answer(menu: string, item: string, text: string) {
    await this.menu(menu, item);
    await this.page.getByRole('dialog').locator('input:focus').fill(text);
    await this.press('Enter');
    await this.page.getByRole('dialog').waitFor({ state: 'detached' });
  }

  async setCursor(position: string, label = 'Cursor position') {
    await this.page.getByLabel(label).click();
    await this.press('Mod+A');
    await this.type(position);
    await this.press('Enter');
  }

  /** The values in the legend of the lines that have this in their names. */
  async read(name: string | RegExp, column: 'pointer' | 'cursor' | 'second' | 'difference' = 'cursor') {
    const row = this.page.getByRole('table', { name: 'Legend' }).getByRole('row').filter({ hasText: name });
    return (await row.locator(`[data-column=${column}]`).allTextContents()).flatMap(numbersIn);
  }

  async shownRange() {
    return numbersIn(await this.plot.getAttribute('aria-label'));
  }

  /** Moves the mouse to fractions of the way across and down the plot. */
  async pointAt(across: number, down: number, target: Locator = this.plot) {
    const box = await target.boundingBox();
    if (!box) throw new Error('There is nothing to point at.');
    await this.page.mouse.move(box.x + box.width * across, box.y + box.height * down, { steps: 3 });
  }

  /** How far across the canvas coloured lines reach, from 0 to 1. Axes and grid are grey. */
  drawnShare() {
    return this.page
      .locator('.uplot canvas')
      .first()
      .evaluate((canvas: HTMLCanvasElement) => {
        const { width, height } = canvas;
        const pixels = canvas.getContext('2d')?.getImageData(0, 0, width, height).data ?? [];
        let reach = 0;
        for (let at = 0; at < pixels.length; at += 4) {
          const isColoured = pixels[at + 3] > 128 && Math.abs(pixels[at] - pixels[at + 2]) > 80;
          if (isColoured) reach = Math.max(reach, (at / 4) % width);
        }
        return reach / width;
      });
  }

  async screenshot(name: string) {
    await this.page.screenshot({ path: join(root, 'test-results', `${name}.png`), animations: 'disabled' });
  }
}

/** The test fails on any error in the page's console, where breaches of the content security policy show too. */
export async function openWorkbench(home: string, files: string[] = []) {
  const { address, exited, child } = await startSumac(home, files);
  const browser = await chromium.launch({ executablePath: findBrowser(), ignoreDefaultArgs: ['--hide-scrollbars'] });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, colorScheme: 'light' });
  const workbench = new Workbench(page, exited);
  const errors: string[] = [];
  page.setDefaultTimeout(PATIENCE);
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail' && !page.isClosed())
      await workbench.screenshot(`failed-${task.name.replace(/\W+/g, '-')}`);
    await browser.close();
    expect(errors).toEqual([]);
  });
  await page.goto(address);
  await page.getByRole('menubar').waitFor();
  /** As a crash would: the host has no chance to tidy up. */
  async function kill() {
    page.removeAllListeners('pageerror');
    child.kill('SIGKILL');
    await Promise.all([exited, page.close()]);
  }
  return Object.assign(workbench, { kill });
}
