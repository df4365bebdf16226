import { Fault, type Place } from '../text/diagnostics.ts';
import { counted, didYouMean, listNames } from '../text/spelling.ts';
import { type Declared, readParameters, readTexts } from './assignments.ts';
import type { Block, Subcircuit } from './input/block.ts';
import { Fields } from './input/fields.ts';
import type { Token } from './input/tokens.ts';
import { LIMITS } from './limits.ts';
import { Abandoned, AlreadyReported } from './log.ts';
import { isModel } from './models.ts';
import type { Reader } from './reader.ts';
import { type Pin, Scope } from './scope.ts';

interface Header {
  pins: Token[];
  /** Each with the node that it is joined to when a call leaves it out. */
  optional: [pin: Token, standIn: Token][];
  defaults: Declared;
}

/** What a subcircuit comes to when its calls are expanded. */
interface Extent {
  devices: number;
  depth: number;
}

const subcircuitsOf = (block: Block): Map<string, Subcircuit> => block.subcircuits;

function atRemark(fields: Fields): boolean {
  return fields.peek()?.text.startsWith('**') ?? false;
}

/** The `PARAMS:` and `TEXT:` of a definition or a call. */
function readDeclared(fields: Fields): Declared {
  const declared: Declared = { parameters: new Map(), texts: new Map() };
  while (!fields.done && !atRemark(fields)) {
    if (fields.accept('TEXT:')) {
      for (const assignment of readTexts(fields)) declared.texts.set(assignment.name, assignment);
    } else if (fields.accept('PARAMS:') || fields.atAssignment()) {
      for (const assignment of readParameters(fields)) declared.parameters.set(assignment.name, assignment);
    } else {
      fields.end();
    }
  }
  return declared;
}

/** Finds the subcircuits of one circuit, and opens a scope for each call. */
export class Subcircuits {
  private readonly root: Scope;
  private readonly headers = new Map<Subcircuit, Header | 'faulty'>();
  private readonly extents = new Map<Subcircuit, Extent | 'faulty'>();
  private devices = 0;

  constructor(root: Scope) {
    this.root = root;
    this.addDevices(root.block.parts.length, root.draft.circuit.place);
  }

  /** Reads an `X` line. */
  open(reader: Reader): Scope {
    const { scope } = reader;
    const count = reader.positionalCount();
    if (count === 0)
      reader.failForm("the subcircuit's name is missing.", '<node>... <subcircuit> [PARAMS: <name>=<value>...]');
    const nodes = Array.from({ length: count - 1 }, () => reader.word('a node'));
    const token = reader.word("the subcircuit's name");
    const subcircuit =
      this.find(token.upper, scope.block, reader.placeOf(token)) ?? this.refuseUnknown(reader, token, nodes);
    reader.draft.noteUse(subcircuit);
    const header = this.headerOf(subcircuit);
    if (!scope.call) this.addDevices(this.extentOf(subcircuit, []).devices, reader.place);
    const given = readDeclared(reader);
    reader.end();
    this.checkDeclared(given, header.defaults, subcircuit);
    return new Scope(reader.draft, subcircuit.body, {
      caller: scope,
      name: reader.subject,
      pins: this.joinPins(reader, nodes, header, subcircuit),
      given,
      defaults: header.defaults,
      isForeign: subcircuit.statement.isForeign || subcircuit.statement.file !== reader.draft.circuit.place.file,
    });
  }

  private find(name: string, from: Block, use?: Place): Subcircuit | undefined {
    let outermost = from;
    for (; outermost.parent; outermost = outermost.parent) {
      const nested = outermost.subcircuits.get(name);
      if (nested) return nested;
    }
    const { block, draft } = this.root;
    return (
      block.subcircuits.get(name) ?? outermost.subcircuits.get(name) ?? draft.libraries.find(subcircuitsOf, name, use)
    );
  }

  private refuseUnknown(reader: Reader, token: Token, nodes: Token[]): never {
    const { scope, draft } = reader;
    const misplaced = nodes.find((node) => this.find(node.upper, scope.block));
    if (misplaced) {
      const cure = `Put ${misplaced.text} after the nodes, and give parameters as PARAMS: name=value.`;
      reader.fail(`subcircuit ${token.text} is not defined.`, token, cure);
    }
    if (isModel(token, scope)) {
      reader.fail(
        `${token.text} is a model, not a subcircuit.`,
        token,
        "Start the device's name with its own letter, such as D, Q or M, not X.",
      );
    }
    throw draft.libraries.unknown('subcircuit', token.text, reader.placeOf(token), subcircuitsOf, [
      scope.block,
      scope.root.block,
    ]);
  }

  private checkDeclared(given: Declared, defaults: Declared, subcircuit: Subcircuit): void {
    for (const kind of ['parameters', 'texts'] as const) {
      for (const { name, text, place, content } of given[kind].values()) {
        if (content instanceof Fault) throw content;
        if (defaults[kind].has(name)) continue;
        const names = [...defaults[kind].values()].map((assignment) => assignment.text);
        const known =
          names.length > 0 ? `It has ${listNames(names)}.` : 'Declare it after PARAMS: on the .SUBCKT line.';
        throw new Fault(
          `subcircuit ${subcircuit.name} has no parameter ${text}.`,
          place,
          didYouMean(text, names) ?? known,
        );
      }
    }
  }

  private joinPins(reader: Reader, nodes: Token[], header: Header, subcircuit: Subcircuit): Map<string, Pin> {
    const inner = [...header.pins, ...header.optional.map(([pin]) => pin)];
    if (nodes.length < header.pins.length || nodes.length > inner.length) {
      const wanted = `${header.optional.length > 0 ? `${header.pins.length} to ` : ''}${counted(inner.length, 'pin')}`;
      const problem = `it gives ${counted(nodes.length, 'node')}, but subcircuit ${subcircuit.name} has ${wanted}.`;
      reader.fail(problem, undefined, `Give one for each, in this order: ${inner.map((pin) => pin.text).join(' ')}.`);
    }
    const pins = new Map<string, Pin>();
    inner.forEach((pin, at) => {
      const isGiven = at < nodes.length;
      const { text, upper } = isGiven ? nodes[at] : header.optional[at - header.pins.length][1];
      const place = isGiven ? reader.placeOf(nodes[at]) : reader.place;
      const earlier = pins.get(pin.upper);
      if (earlier && earlier.upper !== upper) {
        reader.fail(
          `subcircuit ${subcircuit.name} lists pin ${pin.text} twice, so it would join ${earlier.text} and ${text}.`,
        );
      }
      pins.set(pin.upper, { scope: isGiven ? reader.scope : this.root, text, upper, place });
    });
    return pins;
  }

  private headerOf(subcircuit: Subcircuit): Header {
    const { log } = this.root.draft;
    let header = this.headers.get(subcircuit);
    if (!header) {
      header = 'faulty';
      try {
        if (subcircuit.fault) log.add(subcircuit.fault.diagnostic);
        else header = this.readHeader(subcircuit);
      } catch (thrown) {
        log.caught(thrown, `Subcircuit ${subcircuit.name}`, subcircuit.statement.place);
      }
      this.headers.set(subcircuit, header);
    }
    if (header === 'faulty') throw new AlreadyReported();
    return header;
  }

  private readHeader({ name, statement }: Subcircuit): Header {
    const { log } = this.root.draft;
    const fields = new Fields(statement);
    fields.index = 2;
    const pins: Token[] = [];
    for (let left = fields.positionalCount(); left > 0 && !atRemark(fields); left--)
      pins.push(fields.word("a pin's name"));
    const ground = pins.find((pin) => pin.text === '0');
    if (ground && !statement.isForeign) {
      const message = `Subcircuit ${name} has node 0 as a pin. Inside it, 0 is still ground, whatever a call puts there.`;
      log.warn(message, fields.placeOf(ground), 'Give the pin another name.');
    }
    const optional: Header['optional'] = [];
    if (fields.accept('OPTIONAL:')) {
      while (fields.atAssignment()) {
        const pin = fields.word("a pin's name");
        fields.skipEquals();
        optional.push([pin, fields.word(`the default node of ${pin.text}`)]);
      }
    }
    const defaults = readDeclared(fields);
    if (!fields.done && !statement.isForeign) {
      const remark = fields.placeOf(fields.next('a remark'));
      log.warn(
        `Subcircuit ${name}: the rest of the line is taken as a remark.`,
        remark,
        'Start a comment with a semicolon.',
      );
    }
    return { pins, optional, defaults };
  }

  /** Counts before anything is expanded, so that a circle or a runaway nesting is refused at once. */
  private extentOf(subcircuit: Subcircuit, callers: Subcircuit[]): Extent {
    const known = this.extents.get(subcircuit);
    if (known === 'faulty') throw new AlreadyReported();
    if (known) return known;
    this.extents.set(subcircuit, 'faulty');
    const chain = [...callers, subcircuit];
    const extent = { devices: subcircuit.body.parts.length, depth: 1 };
    for (const statement of subcircuit.body.parts) {
      if (!/^\s*X/i.test(statement.text)) continue;
      const fields: Fields = new Fields(statement, true);
      const token = fields.tokens[fields.positionalCount()];
      const called = this.find(token.upper, subcircuit.body);
      if (!called) continue;
      if (chain.includes(called)) {
        const circle = [...chain.slice(chain.indexOf(called)), called].map(({ name }) => name).join(' → ');
        fields.fail(
          `subcircuit ${called.name} calls itself (${circle}).`,
          token,
          'A subcircuit cannot hold itself: call another, or remove this line.',
        );
      }
      const inner = chain.length < LIMITS.subcircuitDepth ? this.extentOf(called, chain) : undefined;
      if (!inner || chain.length + inner.depth > LIMITS.subcircuitDepth) {
        fields.fail(`subcircuits nest deeper than the limit of ${counted(LIMITS.subcircuitDepth, 'level')}.`, token);
      }
      extent.devices += inner.devices;
      extent.depth = Math.max(extent.depth, inner.depth + 1);
    }
    this.extents.set(subcircuit, extent);
    return extent;
  }

  private addDevices(count: number, place: Place): void {
    this.devices += count;
    if (this.devices <= LIMITS.devices) return;
    throw new Abandoned(
      `With its subcircuits expanded, the circuit passes the limit of ${counted(LIMITS.devices, 'device')}.`,
      place,
    );
  }
}
