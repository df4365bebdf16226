export const WIDEST_BUS = 1024;

const BUS = /^(.*\S)\s*\[\s*(\d+)\s*(?:\.\.|:|-)\s*(\d+)\s*\]$/;

export interface BusName {
  stem: string;
  /** None when the bus is wider than the limit. */
  members: string[];
}

/** Reads `D[0..7]`, `D[7:0]` and `D[0-7]`. */
export function busName(name: string): BusName | undefined {
  const found = name.includes('[') ? BUS.exec(name.trim()) : null;
  if (!found) return undefined;
  const [stem, first, last] = [found[1], Number(found[2]), Number(found[3])];
  const width = Math.abs(last - first) + 1;
  const length = width <= WIDEST_BUS ? width : 0;
  return { stem, members: Array.from({ length }, (_, index) => `${stem}${first + Math.sign(last - first) * index}`) };
}

/** A bus's members, or else the name itself. */
export function membersOf(name: string): string[] {
  return busName(name)?.members ?? [name.trim()];
}

/** Ground, and the names that the simulator itself takes for global. */
export function isAlwaysGlobal(name: string): boolean {
  return name === '0' || /^\$[GD]_/i.test(name);
}

/** An overbar is written `\RESET\`, or with a backslash after each letter. */
export function withoutOverbars(name: string): string {
  return name.replace(/\\([^\\]+)\\|((?:[^\\]\\){2,}|^[^\\]\\$)/g, (bar) => `${bar.replaceAll('\\', '')}bar`);
}

/** The name as one field of a netlist. */
export function fieldName(name: string): string {
  return withoutOverbars(name.trim()).replace(/[\s,()={}[\];:"'|\\*@\p{C}]/gu, '_');
}

/** Where a controlled source's nodes stand, these begin one of its other forms, so no net can have them. */
export const KEYWORDS = ['POLY', 'VALUE', 'TABLE', 'LAPLACE', 'FREQ', 'CHEBYSHEV'];

/** Hands out names that differ by more than case. */
export class UniqueNames {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set([...taken].map((name) => name.toUpperCase()));
  }

  take(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.taken.has(name.toUpperCase()); count++) name = `${wanted}_${count}`;
    this.taken.add(name.toUpperCase());
    return name;
  }
}
