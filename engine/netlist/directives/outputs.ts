import { Fault, type Place } from '../../text/diagnostics.ts';
import { didYouMean, quote, UnknownName } from '../../text/spelling.ts';
import type { ComplexPart, Output, Quantity } from '../commands.ts';
import type { Element } from '../elements.ts';
import { AlreadyReported } from '../log.ts';
import type { Reader } from '../reader.ts';
import type { Scope } from '../scope.ts';

const TERMINALS: Record<string, string[]> = {
  B: ['D', 'G', 'S'],
  J: ['D', 'G', 'S'],
  M: ['D', 'G', 'S', 'B'],
  Q: ['C', 'B', 'E', 'S'],
  Z: ['C', 'G', 'E'],
  T: ['A+', 'A-', 'B+', 'B-'],
};
const TWO_TERMINALS: Record<string, number> = { '+': 0, '-': 1, A: 0, K: 1 };
const PARTS = new Map<string, ComplexPart | undefined>([
  ['', undefined],
  ['M', 'magnitude'],
  ['DB', 'decibels'],
  ['P', 'phase'],
  ['R', 'real'],
  ['I', 'imaginary'],
  ['IMG', 'imaginary'],
  ['G', 'groupDelay'],
]);
const CALL = /(\w+)\s*(?:\(((?:[^()]|\([^()]*\))*)\))?/y;
const FORMS = 'Write V(node), V(node,node), I(device), or a form such as VDB(node) or IC(Q1).';

type Observed = Pick<Output, 'quantity' | 'part'>;

/** Finds what the names in an output variable denote. */
class Lookup {
  private readonly scope: Scope;
  private readonly place: Place;

  constructor(scope: Scope, place: Place) {
    this.scope = scope;
    this.place = place;
  }

  observe(text: string): Observed {
    const found = /^(\w+)\s*(?:\((.*)\))?$/.exec(text.trim());
    const head = found?.[1].toUpperCase() ?? '';
    const inside = found?.[2];
    if (head === 'ONOISE' || head === 'INOISE') return this.noise(head, inside);
    if (inside === undefined) this.fail(`${quote(text)} is not an output variable.`, FORMS);
    const names: string[] = inside.match(/[^\s,]+/g) ?? [];
    const isWrapper = PARTS.has(head) && head !== 'I' && (inside.includes('(') || /^[IO]NOISE$/i.test(names[0] ?? ''));
    if (isWrapper) return { quantity: this.observe(inside).quantity, part: PARTS.get(head) };
    if (head === 'V' && /^[IO]NOISE$/i.test(inside.trim())) return this.observe(inside);
    if (head === 'I' && inside.includes('('))
      this.fail('I() is a current.', 'For an imaginary part, write IMG() or VI().');
    const most = head.startsWith('V') ? 2 : 1;
    if (names.length === 0 || names.length > most || inside.includes('('))
      this.fail(`${quote(text)} is not an output variable.`, FORMS);
    if (head.startsWith('V')) return this.voltage(head.slice(1), names);
    if (head.startsWith('I')) return this.current(head.slice(1), names[0]);
    return { quantity: this.ofElement(head, names[0]) };
  }

  element(name: string): Element {
    const element = this.findElement(name);
    if (element) return element;
    const { draft } = this.scope;
    if (draft.otherParts.get(this.scope.upperPrefix + name.toUpperCase())?.faulty === false) {
      this.fail(`${name} is a call of a subcircuit.`, `Name a device inside it, as in ${name}.R1.`);
    }
    this.refuseUnknown('device', name, draft.circuit.elements);
  }

  private noise(head: string, inside: string | undefined): Observed {
    const form = inside?.trim().toUpperCase() ?? '';
    if (!PARTS.has(form)) this.fail(`${head} takes no ${quote(form)}.`, `Write ${head} or DB(${head}).`);
    return { quantity: { kind: head === 'ONOISE' ? 'outputNoise' : 'inputNoise' }, part: PARTS.get(form) };
  }

  private ofElement(head: string, name: string): Quantity {
    if (head === 'D') this.fail('digital states are not supported yet.');
    if (!['W', 'B', 'H'].includes(head)) this.fail(`${head}() is not an output variable.`, FORMS);
    const element = this.element(name);
    const key = element.name.toUpperCase();
    if (head === 'W') return { kind: 'power', element: key };
    if (element.letter !== 'K' || element.coupled.kind !== 'core')
      this.fail(`${head}() needs a K device with a core model.`);
    return { kind: head === 'B' ? 'fluxDensity' : 'fieldStrength', element: key };
  }

  private voltage(letters: string, names: string[]): Observed {
    const element = names.length === 1 ? this.findElement(names[0]) : undefined;
    const isNode = PARTS.has(letters) && (!element || this.findNode(names[0]) !== undefined);
    if (isNode) {
      const [plus, minus = 0] = names.map((name) => this.node(name));
      if (element && !TERMINALS[element.letter] && (element.nodes[0] !== plus || element.nodes[1] !== 0)) {
        const message = `${names[0]} names both a node and a device; the node is taken.`;
        this.scope.draft.log.warn(message, this.place, `Write [${names[0]}] for the node, or the device's two nodes.`);
      }
      return { quantity: { kind: 'voltage', plus, minus }, part: PARTS.get(letters) };
    }
    if (names.length > 1) this.fail(`V${letters}() takes no two names.`, FORMS);
    const device = element ?? this.element(names[0]);
    const { pins, part } = this.terminals(device, letters, 2);
    if (pins.length === 0) this.requireTwoPins(device, 'V');
    const [plus, minus] = pins.length === 0 ? [0, 1] : pins;
    return { quantity: { kind: 'voltage', plus: device.nodes[plus], minus: device.nodes[minus] ?? 0 }, part };
  }

  private current(letters: string, name: string): Observed {
    const [device, pinName] = name.split(':');
    const element = this.element(device);
    const { pins, part } = this.terminals(element, letters, pinName === undefined ? 1 : 0);
    if (pinName !== undefined) pins.push(this.pin(element, pinName));
    if (pins.length === 0) this.requireTwoPins(element, 'I');
    return { quantity: { kind: 'current', element: element.name.toUpperCase(), pin: pins[0] ?? 0 }, part };
  }

  /** Splits the letters after V or I into at most `most` terminals of the device, and an AC suffix. */
  private terminals(element: Element, letters: string, most: number): { pins: number[]; part?: ComplexPart } {
    if (element.letter === 'T' && most > 0 && /^[AB]/.test(letters) && PARTS.has(letters.slice(1))) {
      const first = letters[0] === 'A' ? 0 : 2;
      return { pins: [first, first + 1], part: PARTS.get(letters.slice(1)) };
    }
    const names = TERMINALS[element.letter] ?? element.nodes.map((_, pin) => String(pin + 1));
    for (let count = Math.min(most, letters.length); count >= 0; count--) {
      const pins = [...letters.slice(0, count)].map((letter) => names.indexOf(letter));
      const suffix = letters.slice(count);
      if (!pins.includes(-1) && PARTS.has(suffix)) return { pins, part: PARTS.get(suffix) };
    }
    this.fail(`${element.name} has no terminal ${letters}.`, `Its terminals are ${names.join(', ')}.`);
  }

  private requireTwoPins(element: Element, letter: string): void {
    if (element.letter === 'K') this.fail(`${element.name} has no terminals.`, 'Name one of its windings.');
    const terminals = TERMINALS[element.letter];
    if (terminals)
      this.fail(
        `${element.name} has more than two terminals.`,
        `Name one, as in ${letter}${terminals[0][0]}(${element.name}).`,
      );
  }

  private pin(element: Element, name: string): number {
    const upper = name.toUpperCase();
    const terminals = TERMINALS[element.letter];
    const named = terminals ? terminals.indexOf(upper) : (TWO_TERMINALS[upper] ?? -1);
    const pin = named >= 0 ? named : Number(upper) - 1;
    if (element.nodes[pin] !== undefined) return pin;
    this.fail(`${element.name} has no pin ${name}.`, `Its pins are ${(terminals ?? ['1', '2']).join(', ')}.`);
  }

  private node(name: string): number {
    const node = this.findNode(name);
    if (node !== undefined) return node;
    const { circuit, nodeIndices } = this.scope.draft;
    const [device, pin] = name.toUpperCase().split(':');
    if (pin === undefined) this.refuseUnknown('node', name.replace(/^\[(.+)\]$/, '$1'), circuit.nodes);
    const named =
      circuit.aliases.parts.get(device)?.pins.get(pin) ?? nodeIndices.get(`${this.scope.upperPrefix}${device}.${pin}`);
    if (named !== undefined) return named;
    const element = this.element(name.split(':')[0]);
    return element.nodes[this.pin(element, pin)];
  }

  private findNode(name: string): number | undefined {
    const { nodeIndices, circuit } = this.scope.draft;
    const upper = name.toUpperCase().replace(/^\[(.+)\]$/, '$1');
    return (
      nodeIndices.get(this.scope.nodeKey(upper)) ??
      circuit.aliases.nets.get(upper) ??
      nodeIndices.get(this.throughAlias(upper))
    );
  }

  private findElement(name: string): Element | undefined {
    const { elements } = this.scope.draft;
    const upper = name.toUpperCase();
    return elements.get(this.scope.upperPrefix + upper) ?? elements.get(this.throughAlias(upper));
  }

  /** `U1.R2` is `X_U1.R2` when a schematic calls that part U1. The name of a part in a block has dots itself. */
  private throughAlias(upper: string): string {
    const names = upper.split('.');
    for (let count = names.length; count > 0; count--) {
      const part = this.scope.draft.circuit.aliases.parts.get(names.slice(0, count).join('.'));
      if (part) return [part.element, ...names.slice(count)].join('.');
    }
    return '';
  }

  private refuseUnknown(kind: string, name: string, candidates: { name: string }[]): never {
    const { draft } = this.scope;
    if (draft.isDoubtful(this.scope.nodeKey(name.toUpperCase()))) throw new AlreadyReported();
    const cure =
      didYouMean(
        name,
        candidates.map((other) => other.name),
      ) ?? `Check its spelling. A ${kind} inside a subcircuit is named as X1.${name}.`;
    throw new UnknownName(`there is no ${kind} named ${name}.`, this.place, cure);
  }

  private fail(message: string, cure?: string): never {
    throw new Fault(message, this.place, cure);
  }
}

/** The text of the next output variable, such as `V(a,b)`, which spans several fields. */
export function takeOutputText(reader: Reader): { text: string; place: Place } {
  const token = reader.word('an output variable');
  CALL.lastIndex = token.start;
  const found = CALL.exec(reader.statement.text);
  // After a bare ONOISE, parentheses hold a plot's limits.
  const isBare = !found || /^[IO]NOISE\s*\(\s*[-+.\d{]/i.test(found[0]) || found[1].length < token.text.length;
  const text = isBare ? token.text : found[0].trimEnd();
  reader.seek(token.start + text.length);
  return { text, place: reader.statement.placeAt(token.start, text.length) };
}

export function outputOf(written: { text: string; place: Place }, scope: Scope): Output {
  const { quantity, part } = new Lookup(scope, written.place).observe(written.text);
  return part ? { ...written, quantity, part } : { ...written, quantity };
}

export function readOutput(reader: Reader): Output {
  return outputOf(takeOutputText(reader), reader.scope);
}

/** Runs `read` for each of the remaining outputs, so that one line's faults are all reported. */
export function forEachOutput(reader: Reader, read: () => void): void {
  do {
    const { index } = reader;
    try {
      read();
    } catch (thrown) {
      reader.draft.log.caught(thrown, reader.subject, reader.place);
      reader.draft.log.stopIfFull();
      reader.index = Math.max(reader.index, index + 1);
      while (reader.peek()?.kind === 'equals' || reader.atValue()) reader.index++;
    }
  } while (!reader.done);
}

export function readOutputs(reader: Reader): Output[] {
  const outputs: Output[] = [];
  forEachOutput(reader, () => outputs.push(readOutput(reader)));
  return outputs;
}

/** The upper-case full name of the independent source that the next field names. */
export function readSourceName(reader: Reader, cure: string): string {
  const token = reader.word('the name of a V or I source');
  const element = new Lookup(reader.scope, reader.placeOf(token)).element(token.text);
  if (element.letter !== 'V' && element.letter !== 'I')
    reader.fail(`${token.text} is not a V or I source.`, token, cure);
  return element.name.toUpperCase();
}
