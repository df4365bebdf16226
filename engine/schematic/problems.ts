import type { Point } from '../drawing/shapes.ts';
import type { Severity } from '../text/diagnostics.ts';
import type { Id, Path } from './design.ts';

/** An item of the drawing. */
export interface Site {
  page: Id;
  item: Id;
  /** The use of the page's schematic, when that is known. */
  path?: Path;
  /** The point to mark, when it is one pin or end and not the whole item. */
  at?: Point;
}

export interface Problem {
  severity: Severity;
  message: string;
  cure?: string;
  /** None when it is about the design as a whole. */
  sites: Site[];
}

const RANK: Record<Severity, number> = { error: 0, warning: 1, note: 2 };

/** Collects problems. One in a child schematic is kept once, however often the child is used. */
export class Problems {
  private readonly found = new Map<string, Problem>();

  add(problem: Problem): void {
    const key = `${problem.sites[0]?.item} ${problem.message}`;
    if (!this.found.has(key)) this.found.set(key, problem);
  }

  error(message: string, sites: Site[], cure?: string): void {
    this.add({ severity: 'error', message, cure, sites });
  }

  warn(message: string, sites: Site[], cure?: string): void {
    this.add({ severity: 'warning', message, cure, sites });
  }

  /** Errors first. */
  list(): Problem[] {
    return [...this.found.values()].sort((a, b) => RANK[a.severity] - RANK[b.severity]);
  }
}
