// What the host has given for each plot of a display, and what is on the screen of it now.
import { create } from 'zustand';
import type { TraceCurve, TraceData } from '../../electron/bridge/traces.ts';
import type { Pen, Picture, Stroke } from '../../engine/drawing/plot-picture.ts';
import { ascending, type Range, type Scale } from '../../engine/drawing/plot-ranges.ts';
import type { Span } from '../../engine/results/wave/thinning.ts';
import type { XSettings } from './display.ts';
import type { Subject } from './store.ts';

/** One trace in one run. */
export interface Line {
  /** The same after a re-run. */
  id: string;
  /** Its trace's index in the plot. */
  trace: number;
  name: string;
  runLabel: string;
  unit: string;
  axis: string;
  pen: Pen;
  /** A line of goal functions has none: its span holds all its points. */
  curve?: TraceCurve;
}

export interface Extent extends Scale {
  name: string;
  unit: string;
}

export interface Content {
  data: TraceData;
  /** One for each of the plot's traces. */
  traces: { name: string; mistake?: string }[];
  lines: Line[];
  /** One for each line. Under another x variable, each point has its sweep value too. */
  spans: (Span & { sweep?: Float64Array })[];
  style: Stroke['style'];
  /** What the cursors move along. */
  sweep: Extent;
  x: Extent & {
    /** The expression that stands in the sweep's place. */
    variable?: string;
    needsTitle?: boolean;
    /** The whole on a log scale; none when that cannot show it. */
    positive?: Range;
    /** What to show until the user zooms, when that is less than the whole. */
    opening?: Range;
  };
  figures: [name: string, value: string][];
}

export interface Scene {
  contents: Content[];
  pictures: Picture[];
}

/** By display, for the commands that act on what is drawn. */
export const useScenes = create<Record<string, Scene | undefined>>(() => ({}));

export function publishScene(key: string, scene: Scene): () => void {
  useScenes.setState({ [key]: scene.contents.length > 0 ? scene : undefined });
  return () => useScenes.setState({ [key]: undefined });
}

export function sceneOf({ key }: Subject): Scene | undefined {
  return useScenes.getState()[key];
}

export function wholeScale({ x }: Pick<Content, 'x'>, { logarithmic = x.logarithmic }: XSettings): Scale {
  return logarithmic && x.positive ? { range: x.positive, logarithmic } : { range: x.range, logarithmic: false };
}

/** A zoom from before a re-run is kept only if the new data reaches it. */
export function shownScale(content: Pick<Content, 'x'>, settings: XSettings): Scale {
  const whole = wholeScale(content, settings);
  const { range = whole.logarithmic ? undefined : content.x.opening } = settings;
  if (!range) return whole;
  const [low, high] = ascending(range);
  const isFit = low < whole.range[1] && high > whole.range[0] && (low > 0 || !whole.logarithmic);
  return isFit ? { ...whole, range } : whole;
}
