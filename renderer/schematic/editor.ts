import { create } from 'zustand';
import { boxAround, grown } from '../../engine/drawing/bounds.ts';
import type { Box, Point } from '../../engine/drawing/shapes.ts';
import type { SymbolStyle } from '../../engine/drawing/symbol.ts';
import { type Design, findPage, type Id, type Path, schematicOfPage } from '../../engine/schematic/design.ts';
import type { Signals } from '../../engine/schematic/netlister/signals.ts';
import { useSymbolStyle } from '../parts/symbol-style.ts';
import { useRunResults } from '../projects/results.ts';
import { currentDesign, editDesign, useProject } from '../projects/store.ts';
import type { Mode } from '../workbench/colors.ts';
import { biasLabelsOf } from './bias-labels.ts';
import { distance } from './canvas/distance.ts';
import { contains, fitted, revealing, type Size, shownBox, toDrawing, type View, zoomed } from './canvas/viewport.ts';
import { describe } from './describing.ts';
import { type Flag, flagsOf } from './flags.ts';
import type { Hit } from './hits.ts';
import { memo } from './memo.ts';
import { PagePainter } from './paint.ts';
import { pathToUse } from './paths.ts';
import { Scene } from './scene.ts';
import { useSignals } from './signals.ts';
import { refuse, select, showsBias, useEditor, usePageStatus } from './store.ts';
import { selectedHandles } from './tools/handles.ts';
import { markerToPlot } from './tools/mark.ts';
import { biasLabelAt, hitOf } from './tools/select.ts';
import { type BiasLabel, IDLE, NOTHING, type ToolEvent, type ToolState, type World } from './tools/tool.ts';
import { toolOf } from './tools/tools.ts';

const FIRST_VIEW: View = { x: 0, y: 0, scale: 1.5 };
const LARGEST_FIT = 2.2;
const REACH_PIXELS = 5;
const TYPING_HINT = "Enter accepts, Esc cancels, Tab goes to the part's next text";
const MEASURES = ['voltage', 'current', 'power'] as const;
const NO_KEYS = { shift: false, mod: false, alt: false };
const STORES = [useProject, useEditor, useRunResults, useSignals, useSymbolStyle];

/** By page. */
export const editors = new Map<Id, PageEditor>();

export function activeEditor(): PageEditor | undefined {
  return editors.get(useProject.getState().activePage ?? 0);
}

/** Wastes no room on what lies left of the sheet or above it, unless the circuit does. */
function onSheet(view: View, { minX, minY }: Box): View {
  return { ...view, x: minX < 0 ? view.x : Math.max(0, view.x), y: minY < 0 ? view.y : Math.max(0, view.y) };
}

/** One page's canvas: it feeds the tool, carries out its steps, and paints when anything has changed. */
export class PageEditor {
  readonly page: Id;
  readonly canvas: HTMLCanvasElement;
  /** What the elements over the canvas show. */
  readonly useShown = create<{ flag?: Flag; biasLabels: readonly BiasLabel[] }>(() => ({ biasLabels: [] }));
  view = FIRST_VIEW;
  size: Size = { width: 0, height: 0 };
  /** On the canvas, in pixels. Absent while the pointer is elsewhere. */
  pointer?: Point;
  keys = NO_KEYS;
  isPanning = false;
  mode: Mode = 'light';
  private readonly painter: PagePainter;
  private readonly open: (hit?: Hit) => void;
  private readonly stops: (() => void)[];
  private lastScene?: Scene;
  private frame?: number;

  private readonly sceneOf = memo((design: Design | undefined, chosen: Path | undefined, style: SymbolStyle) => {
    const page = design && findPage(design, this.page);
    const schematic = design && schematicOfPage(design, this.page);
    if (!design || !page || !schematic) return undefined;
    this.lastScene = new Scene(design, page, pathToUse(design, schematic.id, chosen), style, this.lastScene);
    return this.lastScene;
  });

  private readonly flagsOf = memo(flagsOf);

  private readonly biasLabelsOf = memo(
    (scene: Scene, signals: Signals | undefined, values: ReadonlyMap<string, number>, _choices: string) => {
      if (!signals || values.size === 0) return [];
      const digits = useEditor.getState().biasDigits;
      return biasLabelsOf(scene, { signals, values, measures: MEASURES.filter(showsBias), digits });
    },
  );

  /** `open` is what a double-click does. */
  constructor(page: Id, canvas: HTMLCanvasElement, open: (hit?: Hit) => void) {
    this.page = page;
    this.canvas = canvas;
    this.open = open;
    this.painter = new PagePainter(canvas);
    const observer = new ResizeObserver(([{ contentRect }]) => this.resize(contentRect));
    observer.observe(canvas);
    this.stops = [() => observer.disconnect(), ...STORES.map((store) => store.subscribe(() => this.repaint()))];
    editors.set(page, this);
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    cancelAnimationFrame(this.frame ?? 0);
    if (editors.get(this.page) === this) editors.delete(this.page);
  }

  get isActive(): boolean {
    return useProject.getState().activePage === this.page;
  }

  get scene(): Scene | undefined {
    return this.sceneOf(currentDesign(), useProject.getState().paths[this.page], useSymbolStyle.getState());
  }

  get middle(): Point {
    return { x: this.size.width / 2, y: this.size.height / 2 };
  }

  world(): World | undefined {
    const { scene } = this;
    if (!scene) return undefined;
    const { selection, biasDigits } = useEditor.getState();
    const { hasWaveforms, outdated, bias } = useRunResults.getState();
    const choices = `${MEASURES.filter(showsBias)} ${biasDigits}`;
    return {
      scene,
      selection: this.isActive ? selection : NOTHING,
      pointer: toDrawing(this.view, this.pointer ?? this.middle),
      reach: REACH_PIXELS / this.view.scale,
      keys: this.keys,
      canPlot: hasWaveforms && !outdated,
      biasLabels: this.biasLabelsOf(scene, useSignals.getState().signals, bias, choices),
    };
  }

  send(event: ToolEvent): void {
    const world = this.world();
    this.repaint();
    if (!world || !this.isActive) return;
    const { tool } = useEditor.getState();
    const { state, selection, edit, request } = toolOf(tool).step(tool, event, world);
    if (event.kind !== 'release' && usePageStatus.getState().isRefusal) usePageStatus.setState({ isRefusal: false });
    if (state || selection) useEditor.setState({ tool: state ?? tool, ...(selection && { selection }) });
    const made = edit && editDesign(edit.label, edit.recipe);
    if (Array.isArray(made)) select(made);
    if (request?.kind === 'open') this.open(request.hit);
    if (request?.kind === 'note') useEditor.setState({ inPlace: { box: boxAround([request.at]) } });
    if (request?.kind === 'zoom') this.show(fitted(request.box, this.size));
    if (request?.kind === 'say') refuse(request.words);
  }

  show(view: View): void {
    this.view = view;
    this.send({ kind: 'move' });
  }

  zoom(factor: number): void {
    this.show(zoomed(this.view, factor, this.pointer ?? this.middle));
  }

  /** Shows the circuit, or the whole sheet. */
  fit(whole: 'circuit' | 'sheet'): void {
    const { scene } = this;
    if (!scene) return;
    const circuit = whole === 'circuit' ? scene.boxOf() : undefined;
    const sheet = { minX: 0, minY: 0, maxX: scene.page.width, maxY: scene.page.height };
    this.show(circuit ? onSheet(fitted(circuit, this.size, LARGEST_FIT), circuit) : fitted(sheet, this.size));
  }

  repaint(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.paint();
    });
  }

  /** A circuit that was all in view stays so, as when the plot takes half of the room. */
  private resize({ width, height }: Size): void {
    if (width === 0 || height === 0) return;
    const circuit = this.scene?.boxOf();
    const isFirst = this.size.width === 0;
    const wasWhole = circuit && contains(shownBox(this.view, this.size), circuit);
    this.size = { width, height };
    if (circuit && isFirst) this.view = onSheet(fitted(circuit, this.size, FIRST_VIEW.scale), circuit);
    else if (wasWhole) this.view = onSheet(revealing(this.view, grown(circuit, 10), this.size), circuit);
    this.paint();
  }

  private showSought(): void {
    const { sought } = useProject.getState();
    if (sought?.page !== this.page) return;
    useProject.setState({ sought: undefined });
    useEditor.setState({ tool: IDLE });
    select(sought.items);
    const box: Box | undefined = this.scene?.boxOf(sought.items);
    const legible = { ...this.view, scale: Math.max(this.view.scale, 1) };
    if (box) this.view = revealing(legible, grown(box, 20), this.size);
  }

  private paint(): void {
    if (this.size.width === 0) return;
    this.showSought();
    const world = this.world();
    if (!world) return;
    const { scene, selection, biasLabels } = world;
    const { showsGrid, inPlace, menu } = useEditor.getState();
    const tool = this.isActive ? useEditor.getState().tool : IDLE;
    const { markerColors, problems, outdated: isOutdated } = useRunResults.getState();
    const isPointing = this.pointer !== undefined && !this.isPanning && !inPlace;
    const isIdle = tool.tool === 'select' && tool.phase !== 'boxing';
    const hit = isPointing && isIdle && !biasLabelAt(world) ? hitOf(world) : undefined;
    const flags = this.flagsOf(scene, problems);
    const wires = hit?.item.kind === 'wire' ? scene.wiring.islandOf.get(hit.item.id)?.wires : undefined;
    this.painter.paint({
      ...{ scene, selection, biasLabels, markerColors, isOutdated, flags, showsGrid },
      view: this.view,
      size: this.size,
      mode: this.mode,
      hovered: (wires ?? (hit && hit.kind !== 'label' ? [hit.item] : [])).map(({ id }) => id),
      handles: isIdle ? selectedHandles(world).handles.map(({ at }) => at) : [],
      preview: isPointing || tool.tool === 'drag' ? toolOf(tool).preview(tool, world) : {},
    });
    const flag = isPointing && isIdle && !menu ? flags.find(({ at }) => distance(at, world.pointer) < 5) : undefined;
    const shown = this.useShown.getState();
    if (flag !== shown.flag || biasLabels !== shown.biasLabels) this.useShown.setState({ flag, biasLabels });
    this.canvas.dataset.view = `${this.view.x} ${this.view.y} ${this.view.scale}`;
    this.canvas.style.cursor = this.cursorFor(tool, world, hit);
    if (this.isActive) this.tell(tool, world, hit);
  }

  private cursorFor({ tool }: ToolState, world: World, hit?: Hit): string {
    if (this.isPanning || tool === 'drag' || tool === 'shape') return 'grabbing';
    if (tool !== 'select') return 'crosshair';
    return hit && markerToPlot(hit, world) ? 'pointer' : 'default';
  }

  private tell(tool: ToolState, world: World, hit?: Hit): void {
    const { bias, outdated } = useRunResults.getState();
    const { signals } = useSignals.getState();
    const told = usePageStatus.getState();
    const about = hit ? describe(world.scene, hit, signals, outdated ? undefined : bias) : '';
    const seen = this.pointer ? world : { ...world, reach: -1 };
    const usual = useEditor.getState().inPlace ? TYPING_HINT : toolOf(tool).hint(tool, seen);
    const hint = told.isRefusal ? told.hint : usual;
    if (hint !== told.hint || about !== told.about) usePageStatus.setState({ hint, about });
  }
}
