import { makeHome } from './sumac-process.ts';
import { eventually, numbersIn, openWorkbench, type Workbench } from './workbench.ts';

/** A point of the page, in hundredths of an inch. */
type At = [x: number, y: number];

/** The page editor, worked with real mouse and keys. */
export class Capture {
  readonly sumac: Workbench;

  constructor(sumac: Workbench) {
    this.sumac = sumac;
  }

  get page() {
    return this.sumac.page;
  }

  get canvas() {
    return this.page.locator('canvas[aria-label="Schematic page"]:visible');
  }

  get dialog() {
    return this.page.getByRole('dialog').last();
  }

  hint(text: string | RegExp) {
    return this.page.getByRole('note', { name: 'Hint' }).getByText(text).waitFor();
  }

  focused() {
    return this.canvas.and(this.page.locator(':focus')).waitFor();
  }

  async moveTo([x, y]: At) {
    const [left, top] = await this.canvas.evaluate(
      async (canvas, [x, y]) => {
        while (!canvas.dataset.view) await new Promise(requestAnimationFrame);
        const [left, top, scale] = canvas.dataset.view.split(' ').map(Number);
        const box = canvas.getBoundingClientRect();
        const [across, down] = [(x - left) * scale, (y - top) * scale];
        if (across < 0 || down < 0 || across > box.width || down > box.height)
          throw new Error(`${x}, ${y} is out of view.`);
        return [box.left + across, box.top + down];
      },
      [x, y],
    );
    await this.page.mouse.move(left, top);
  }

  async click(at: At, button: 'left' | 'right' = 'left') {
    await this.moveTo(at);
    await this.page.mouse.down({ button });
    await this.page.mouse.up({ button });
  }

  async doubleClick(at: At) {
    await this.click(at);
    await this.page.mouse.down({ clickCount: 2 });
    await this.page.mouse.up({ clickCount: 2 });
  }

  async drag(from: At, to: At) {
    await this.moveTo(from);
    await this.page.mouse.down();
    await this.moveTo([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
    await this.moveTo(to);
    await this.page.mouse.up();
  }

  /** Presses single keys, and clicks at points, in turn. */
  async work(...steps: (string | At)[]) {
    for (const step of steps) await (typeof step === 'string' ? this.sumac.press(step) : this.click(step));
  }

  /** Takes a part from the Parts panel, goes through the steps, and ends the mode. */
  async place(name: string, ...steps: (string | At)[]) {
    await this.sumac.press('p');
    await this.page.locator('[aria-label="Find a part"]:focus').waitFor();
    await this.sumac.type(name);
    await this.sumac.press('Enter');
    await this.hint(`Click to place ${name}.`);
    await this.focused();
    await this.work(...steps, 'Escape');
  }

  /** Each run of points ends on a pin or a wire. */
  async wire(...runs: At[][]) {
    await this.work('w', ...runs.flat(), 'Escape');
  }

  /** Answers a dialog that asks for a name. */
  async name(name: string) {
    await this.dialog.getByLabel('Name', { exact: true }).and(this.page.locator(':focus')).waitFor();
    await this.sumac.type(name);
    await this.sumac.press('Enter');
  }

  /** Chooses from the Place menu, names what it places, and goes through the steps. */
  async placeNamed(item: string, name: string, ...steps: (string | At)[]) {
    await this.sumac.menu('Place', item);
    await this.name(name);
    await this.hint(/^(Click to place|Click a block|Drag out)/);
    await this.focused();
    await this.work(...steps);
  }

  /** Double-clicks a text or a wire, and types over it. */
  async retype(at: At, text: string) {
    await this.doubleClick(at);
    await this.page.getByRole('group', { name: 'Display Properties' }).locator(':focus').waitFor();
    await this.sumac.type(text);
    await this.sumac.press('Enter');
  }

  async typeInto(field: ReturnType<Capture['page']['locator']>, text: string) {
    await field.click();
    await this.sumac.press('Mod+A');
    await this.sumac.type(text);
  }

  /** Selects a part, and fills in the Properties panel. */
  async set(at: At, values: Record<string, string>) {
    await this.click(at);
    const form = this.page.getByRole('form', { name: 'Properties' });
    for (const [name, value] of Object.entries(values)) {
      await this.typeInto(form.getByRole('textbox', { name, exact: true }), value);
      await this.sumac.press('Enter');
    }
    await this.sumac.press('Escape');
  }

  async choose(name: string | RegExp, option: string | RegExp) {
    await this.dialog.getByRole('combobox', { name }).click();
    await this.page.getByRole('listbox').getByRole('option', { name: option }).last().click();
    await this.page.locator('.MuiMenu-root').waitFor({ state: 'detached' });
  }

  async fill(values: Record<string, string>) {
    for (const [name, value] of Object.entries(values)) {
      await this.typeInto(this.dialog.getByLabel(name, { exact: true }), value);
      await this.sumac.press('Tab');
    }
  }

  /** Leaves the new profile's settings open. */
  async newProfile(name: string, analysis: string | RegExp, values: Record<string, string> = {}) {
    await this.sumac.menu('Simulate', 'New Simulation Profile…');
    await this.name(name);
    await this.choose('Analysis type', analysis);
    await this.fill(values);
  }

  async acceptAndRun() {
    await this.sumac.click('button', 'OK');
    await this.page.getByRole('dialog').waitFor({ state: 'detached' });
    await this.sumac.run();
  }

  async marker(item: string, ...points: At[]) {
    await this.sumac.menu('Markers', item);
    await this.hint('marker');
    await this.work(...points, 'Escape');
  }

  /** The bias labels on the page, by what they measure. */
  async biasLabels() {
    const labels = await this.canvas.locator('li').allTextContents();
    const pairs = labels.map((label) => label.split(' = '));
    return Object.fromEntries(pairs.map(([name, value]) => [name, numbersIn(value)[0]]));
  }

  traces() {
    return eventually(async () => (await this.sumac.legendNames.allInnerTexts()).map((name) => name.trim()));
  }

  async screenshots(name: string) {
    await this.sumac.screenshot(`${name}-light`);
    await this.page.emulateMedia({ colorScheme: 'dark' });
    await this.sumac.screenshot(`${name}-dark`);
    await this.page.emulateMedia({ colorScheme: 'light' });
  }
}

export async function newProject(name: string, files: Parameters<typeof makeHome>[0] = {}) {
  const home = makeHome(files);
  const sumac = await openWorkbench(home);
  await sumac.page.setViewportSize({ width: 1440, height: 900 });
  const capture = new Capture(sumac);
  await sumac.menu('File', 'New Project…');
  await capture.typeInto(sumac.page.getByLabel('File name'), `${home}/${name}.sumac`);
  await sumac.page.getByRole('button', { name: 'Home' }).waitFor();
  await sumac.press('Enter');
  await capture.focused();
  return { sumac, capture, home };
}
