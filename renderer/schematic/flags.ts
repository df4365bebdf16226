import type { Point } from '../../engine/drawing/shapes.ts';
import type { ProjectProblem } from '../../engine/schematic/profiles/circuit-file.ts';
import { centerOf } from './canvas/viewport.ts';
import { type Scene, samePath } from './scene.ts';

/** Marks the place of problems on the page. The worst comes first. */
export interface Flag {
  at: Point;
  problems: ProjectProblem[];
  /** The red box of an open pin marks it already. */
  isQuiet: boolean;
}

export function flagsOf(scene: Scene, problems: readonly ProjectProblem[]): Flag[] {
  const flags = new Map<string, Flag>();
  const openPins = new Set(scene.wiring.openPins.map(({ pin: { at } }) => `${at.x} ${at.y}`));
  for (const problem of problems.filter(({ severity }) => severity !== 'note')) {
    for (const site of problem.sites ?? []) {
      const drawn = site.page === scene.page.id ? scene.drawn.get(site.item) : undefined;
      if (!drawn || (site.path && !samePath(site.path, scene.path))) continue;
      const { item, body } = drawn;
      const point = site.at ?? (item.kind === 'wire' ? centerOf(body) : { x: body.minX + 2, y: body.minY + 2 });
      const key = `${point.x} ${point.y}`;
      const isQuiet = openPins.has(key);
      const flag = flags.get(key) ?? {
        at: isQuiet ? point : { x: point.x - 6, y: point.y - 6 },
        problems: [],
        isQuiet,
      };
      if (!flag.problems.includes(problem)) flag.problems.push(problem);
      flags.set(key, flag);
    }
  }
  return [...flags.values()];
}
