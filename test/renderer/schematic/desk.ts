import { produce } from 'immer';
import { itemsOf } from '../../../engine/schematic/design.ts';
import { Scene } from '../../../renderer/schematic/scene.ts';
import { IDLE, NOTHING } from '../../../renderer/schematic/tools/tool.ts';
import { toolOf } from '../../../renderer/schematic/tools/tools.ts';
import { Sketch } from '../../engine/schematic/sketch.ts';

/** Works the tools with gestures, as the window does, on a copy of a sketch. */
export class Desk {
  state = IDLE;
  selection = NOTHING;
  pointer = { x: 0, y: 0 };
  keys = { shift: false, mod: false, alt: false };
  canPlot = false;
  requests = [];
  edits = 0;

  constructor(sketch = new Sketch()) {
    this.design = structuredClone(sketch.design);
  }

  get sketch() {
    return new Sketch(this.design);
  }

  get world() {
    const { selection, pointer, keys, canPlot } = this;
    const scene = new Scene(this.design, this.sketch.page, [], 'ansi');
    return { scene, selection, pointer, keys, canPlot, reach: 3, biasLabels: [] };
  }

  get selected() {
    return [...this.selection.items].sort();
  }

  all(kind) {
    return itemsOf(this.sketch.page, kind);
  }

  take(state) {
    this.state = state;
    return this;
  }

  holding(keys) {
    this.keys = { shift: false, mod: false, alt: false, ...keys };
    return this;
  }

  send(kind, more = {}) {
    const { state, selection, edit, request } = toolOf(this.state).step(this.state, { kind, ...more }, this.world);
    this.state = state ?? this.state;
    this.selection = selection ?? this.selection;
    if (request) this.requests.push(request);
    if (edit) {
      this.edits++;
      this.design = produce(this.design, (draft) => void edit.recipe(draft));
    }
    // Every state that a gesture reaches must be fit to be shown.
    toolOf(this.state).preview(this.state, this.world);
    toolOf(this.state).hint(this.state, this.world);
    return this;
  }

  move(x, y) {
    this.pointer = { x, y };
    return this.send('move');
  }

  press(x, y) {
    return this.move(x, y).send('press');
  }

  click(x, y) {
    return this.press(x, y).send('release');
  }

  drag(x, y, toX, toY) {
    return this.press(x, y).move(toX, toY).send('release');
  }
}

/** R1 about (100, 100) and R2 about (200, 100), with a wire between them. */
export function twoResistors() {
  const sketch = new Sketch();
  const ids = [sketch.place('R', 100, 100), sketch.place('R', 200, 100)];
  sketch.wire(120, 100, 180, 100);
  return { sketch, ids };
}
