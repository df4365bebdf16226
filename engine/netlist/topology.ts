import { voltagesIn } from '../expressions/contents.ts';
import { listNames } from '../text/spelling.ts';
import type { Draft } from './draft.ts';
import type { Element } from './elements.ts';

const MOST_NAMED = 20;
const MOST_LOOPS = 20;

/** Sets of nodes that are joined. */
class Islands {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32Array(size);
    for (let node = 0; node < size; node++) this.parents[node] = node;
  }

  /** The island's lowest node, so 0 for the one with ground. */
  of(node: number): number {
    const { parents } = this;
    let at = node;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Whether they were apart. */
  join(first: number, second: number): boolean {
    const a = this.of(first);
    const b = this.of(second);
    this.parents[Math.max(a, b)] = Math.min(a, b);
    return a !== b;
  }
}

function joinDirectCurrentPaths(islands: Islands, element: Element): void {
  const { nodes } = element;
  switch (element.letter) {
    case 'C':
    case 'I':
    case 'F':
    case 'K':
      break;
    case 'G':
      // A current that depends on the voltage at its own ends is a conductance.
      for (const { plus, minus } of voltagesIn(element.expression)) {
        if (![plus, minus].some((node) => node !== 0 && nodes.includes(node))) continue;
        islands.join(plus, minus);
        islands.join(nodes[0], nodes[1]);
      }
      break;
    case 'S':
    case 'T':
      islands.join(nodes[0], nodes[1]);
      islands.join(nodes[2], nodes[3]);
      break;
    case 'M':
    case 'Z':
      for (let pin = 2; pin < nodes.length; pin++) islands.join(nodes[0], nodes[pin]);
      break;
    default:
      for (let pin = 1; pin < nodes.length; pin++) islands.join(nodes[0], nodes[pin]);
  }
}

function fixesVoltage({ letter }: Element): boolean {
  return letter === 'V' || letter === 'E' || letter === 'H' || letter === 'L';
}

/** The elements at each of these nodes. */
function elementsAt(nodes: Iterable<number>, elements: Element[]): Map<number, Element[]> {
  const found = new Map([...nodes].map((node): [number, Element[]] => [node, []]));
  if (found.size === 0) return found;
  for (const element of elements) for (const node of element.nodes) found.get(node)?.push(element);
  return found;
}

/** The way between the ends of `closing` through a forest of two-pin elements. */
function restOfLoop(closing: Element, forest: Map<number, Element[]>): Element[] {
  const [start, goal] = closing.nodes;
  const reached = new Map<number, { from: number; by: Element } | undefined>([[start, undefined]]);
  for (const from of reached.keys()) {
    if (from === goal) break;
    for (const by of forest.get(from) ?? []) {
      const to = by.nodes[0] === from ? by.nodes[1] : by.nodes[0];
      if (!reached.has(to)) reached.set(to, { from, by });
    }
  }
  const way: Element[] = [];
  for (let step = reached.get(goal); step; step = reached.get(step.from)) way.push(step.by);
  return way;
}

function checkLoops({ circuit, log }: Draft): void {
  const islands = new Islands(circuit.nodes.length);
  const branches: Element[] = [];
  const closers: Element[] = [];
  for (const element of circuit.elements) {
    if (fixesVoltage(element)) (islands.join(element.nodes[0], element.nodes[1]) ? branches : closers).push(element);
  }
  if (closers.length === 0) return;
  const forest = elementsAt(circuit.nodes.keys(), branches);
  for (const closing of closers.slice(0, MOST_LOOPS)) {
    const loop = [closing, ...restOfLoop(closing, forest)];
    if (loop.length === 1) {
      const node = circuit.nodes[closing.nodes[0]].name;
      log.error(
        `${closing.name} is shorted: both its ends are on node ${node}.`,
        closing.place,
        'Move one end to another node.',
      );
      continue;
    }
    const kinds = new Set(loop.map(({ letter }) => (letter === 'L' ? 'inductors' : 'voltage sources')));
    const names = listNames(loop.map(({ name }) => name));
    const message = `${names} form a loop of ${[...kinds].join(' and ')} with no resistance, so its DC current is undefined.`;
    log.error(message, closing.place, 'Put a small resistor, such as 1m, in series with one of them, or remove one.');
  }
}

function isGroundMissing(draft: Draft): boolean {
  const { circuit, log, nodeIndices } = draft;
  if (draft.connections[0] > 0) return false;
  if (draft.doubtfulNames.has('0')) return true;
  const named = ['GND', 'GROUND', 'AGND', 'GND_0', 'O'].map((name) => nodeIndices.get(name)).find((index) => index);
  const node = named ? circuit.nodes[named] : undefined;
  const cure = node ? `Only 0 is ground: rename ${node.name} to 0.` : 'Name the reference node 0.';
  log.error(
    'The circuit has no ground: nothing is connected to node 0.',
    node?.place ?? circuit.elements[0].place,
    cure,
  );
  return true;
}

/** Gives the nodes that it reports. */
function checkFloating(draft: Draft, doubtful: Set<number>): Set<number> {
  const { circuit, log, connections } = draft;
  const islands = new Islands(circuit.nodes.length);
  for (const element of circuit.elements) joinDirectCurrentPaths(islands, element);
  for (const node of doubtful) islands.join(node, 0);
  const floating = new Set<number>();
  for (let node = 1; node < circuit.nodes.length; node++) if (islands.of(node) !== 0) floating.add(node);
  const elements = elementsAt(floating, circuit.elements);
  for (const island of Map.groupBy(floating, (node) => islands.of(node)).values()) {
    const { name, place } = circuit.nodes[island[0]];
    if (island.length === 1 && connections[island[0]] === 0) {
      log.error(
        `An expression reads the voltage of ${name}, but nothing is connected to a node of that name.`,
        place,
        'Check its spelling.',
      );
      continue;
    }
    const names = island.map((node) => circuit.nodes[node].name);
    const parts = [...new Set(island.flatMap((node) => elements.get(node) ?? []))].map((element) => element.name);
    const subject =
      island.length === 1
        ? `Node ${name} is floating: it has`
        : `Nodes ${listNames(names, MOST_NAMED)} are floating: they have`;
    const through = parts.length > 0 ? ` through ${listNames(parts, 6)}` : '';
    const cure = `Capacitors, current sources, gates, control inputs and coupling give none. Mend the wiring, or add a large resistor, such as 1G, from ${name} to 0.`;
    log.error(`${subject} no DC path to ground${through}.`, place, cure);
  }
  return floating;
}

function checkSingleConnections(draft: Draft, excused: Set<number>): void {
  const { circuit, log, connections, probedNodes, foreignNodes } = draft;
  const lonely: number[] = [];
  for (let node = 1; node < connections.length; node++) {
    if (connections[node] === 1 && !excused.has(node) && !probedNodes.has(node) && !foreignNodes.has(node))
      lonely.push(node);
  }
  for (const [node, [element]] of elementsAt(lonely, circuit.elements)) {
    // A voltage source needs no load, and an open line is as it should be.
    if (!element || 'VEHT'.includes(element.letter)) continue;
    const { name, place } = circuit.nodes[node];
    log.warn(
      `Node ${name} has only one connection, to ${element.name}.`,
      place,
      "Check the node's spelling if it should lead somewhere.",
    );
  }
}

/** Finds the faults of wiring that no solver could get past. */
export function checkTopology(draft: Draft): void {
  const { circuit, log } = draft;
  checkLoops(draft);
  if (log.incomplete) return;
  if (circuit.elements.length === 0) {
    if (!log.hasErrors)
      log.error(
        'The circuit has no devices.',
        circuit.place,
        'The first line is the title; devices go on the lines after it.',
      );
    return;
  }
  if (isGroundMissing(draft)) return;
  const doubtful = new Set([...draft.doubtfulNames].flatMap((name) => draft.nodeIndices.get(name) ?? []));
  checkSingleConnections(draft, new Set([...doubtful, ...checkFloating(draft, doubtful)]));
}
