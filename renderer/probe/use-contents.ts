import { useLayoutEffect, useRef, useState } from 'react';
import type { Analysis } from '../../electron/bridge/bridge.ts';
import { latestOnly } from '../bridge/latest-only.ts';
import { simulationOf, useSimulations } from '../simulation/store.ts';
import { useMode } from '../workbench/preferences.ts';
import type { Content } from './content.ts';
import { type Display, xOf } from './display.ts';
import { blankContent, loadOutline, loadSpans } from './loading.ts';
import { type Subject, useProbe } from './store.ts';
import { Refusal } from './trace-data.ts';

interface Loaded {
  display: Display;
  contents: Content[];
}

/** Few points are drawn in a new view at once. For more, that would only hold up the right ones. */
const MOST_POINTS_DRAWN_TWICE = 3000;

/** What decides the lines. */
function outlineKey(display: Display): string {
  const plots = display.plots.map(({ traces, x }, index) => {
    const { variable, processing, useData, window, bars } = xOf(display, index);
    return [traces, x !== undefined, variable, processing, useData, window, bars];
  });
  return JSON.stringify([plots, display.runs, display.appended]);
}

/** What decides which of their points are drawn. */
function viewKey(display: Display): string {
  const views = display.plots.map(({ axes }, index) => {
    const { range, logarithmic, variable } = xOf(display, index);
    return [range, logarithmic, variable && axes];
  });
  return JSON.stringify(views);
}

/**
 * The last contents stay until the next have come, so that nothing flickers. The display given with them is one that
 * they fit: the wanted one, unless its lines have yet to come.
 */
export function useContents(subject: Subject, wanted: Display, pixels: number): Loaded {
  const mode = useMode();
  const definitions = useProbe((probe) => probe.definitions);
  const running = useSimulations(() => simulationOf(subject.path).running);
  const [enqueue] = useState(latestOnly);
  const [loaded, setLoaded] = useState<Loaded>({ display: wanted, contents: [] });
  const outlines = useRef<{ key: string; analysis: Analysis; contents: Content[] }>(undefined);
  const outline = outlineKey(wanted);
  const view = viewKey(wanted);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the two keys stand for what matters of the display.
  useLayoutEffect(() => {
    if (pixels === 0) return;
    const orRefused = (index: number, work: Promise<Content>): Promise<Content> =>
      work.catch((error) => {
        if (error instanceof Refusal) return blankContent(subject, wanted, index, error.message);
        throw error;
      });
    enqueue(async () => {
      const key = [outline, mode, definitions, running].join();
      if (outlines.current?.key !== key || outlines.current.analysis !== subject.analysis) {
        const loading = wanted.plots.map((_, index) => orRefused(index, loadOutline(subject, wanted, index, mode)));
        outlines.current = { key, analysis: subject.analysis, contents: await Promise.all(loading) };
      }
      const loading = outlines.current.contents.map((content, index) =>
        orRefused(index, loadSpans(content, wanted, index, Math.ceil(pixels * devicePixelRatio))),
      );
      setLoaded({ display: wanted, contents: await Promise.all(loading) });
    });
  }, [subject, outline, view, mode, definitions, running, pixels]);

  const points = loaded.contents.flatMap(({ spans }) => spans).reduce((sum, { x }) => sum + x.length, 0);
  const mayRedraw = points <= MOST_POINTS_DRAWN_TWICE || viewKey(loaded.display) === view;
  return mayRedraw && outlineKey(loaded.display) === outline ? { display: wanted, contents: loaded.contents } : loaded;
}
