import { isValue } from '../expressions/contents.ts';
import type { Expression } from '../expressions/expression.ts';
import type { Names, UserFunction } from '../expressions/resolve.ts';
import type { Formula, Named } from '../expressions/syntax.ts';
import { Fault, type Place } from '../text/diagnostics.ts';
import { type Assignment, type Declared, declaredIn } from './assignments.ts';
import type { Draft, Reference } from './draft.ts';
import type { Model } from './elements.ts';
import type { Block, Definition, DefinitionKind } from './input/block.ts';
import { AlreadyReported } from './log.ts';
import { functionOf } from './user-functions.ts';

const DEFAULT_GMIN = 1e-12;

/** What a subcircuit's pin is joined to. The node comes into being only if something is connected to it. */
export interface Pin {
  scope: Scope;
  text: string;
  upper: string;
  place: Place;
}

/** One call of a subcircuit. */
export interface Call {
  caller: Scope;
  /** The full name. */
  name: string;
  /** By upper-case name inside the subcircuit. */
  pins: Map<string, Pin>;
  given: Declared;
  defaults: Declared;
  isForeign: boolean;
}

/** What names mean at the top level of a circuit, or inside one call of a subcircuit. */
export class Scope implements Names {
  readonly draft: Draft;
  readonly block: Block;
  readonly call: Call | undefined;
  readonly root: Scope;
  /** What goes before a local name: `X1.` */
  readonly prefix: string;
  readonly upperPrefix: string;
  readonly models = new Map<Definition, Model | 'faulty'>();
  private readonly nodes: Map<string, number>;
  private readonly values = new Map<string, Expression | 'faulty'>();
  /** The parameters that are being resolved, in order, with their spellings. */
  private readonly resolving = new Map<string, string>();

  constructor(draft: Draft, block: Block, call?: Call) {
    this.draft = draft;
    this.block = block;
    this.call = call;
    this.root = call?.caller.root ?? this;
    this.prefix = call ? `${call.name}.` : '';
    this.upperPrefix = this.prefix.toUpperCase();
    this.nodes = call ? new Map() : draft.nodeIndices;
  }

  /** The index of a node that is already known here. */
  knownNode(upper: string): number | undefined {
    return this.nodes.get(upper);
  }

  /** The index of a node, which is made if it is new. */
  node(text: string, upper: string, place: Place): number {
    const known = this.nodes.get(upper);
    if (known !== undefined) return known;
    const { draft, call } = this;
    if (!call) return draft.addNode(upper, text, place, false);
    const key = this.upperPrefix + upper;
    const pin = this.pinFor(text, upper, place);
    let index = pin ? pin.scope.node(pin.text, pin.upper, pin.place) : draft.nodeIndices.get(key);
    if (index === undefined) {
      index = draft.addNode(key, this.prefix + text, place, true);
      if (call.isForeign) draft.foreignNodes.add(index);
    }
    draft.nodeIndices.set(key, index);
    this.nodes.set(upper, index);
    return index;
  }

  /** The upper-case full name under which a node here is known, or would be. */
  nodeKey(upper: string): string {
    if (!this.call || this.isGlobal(upper)) return upper;
    const pin = this.call.pins.get(upper);
    return pin ? pin.scope.nodeKey(pin.upper) : this.upperPrefix + upper;
  }

  probeNode(node: Named, place: Place): number {
    const index = this.node(node.text, node.name, place);
    this.draft.probedNodes.add(index);
    return index;
  }

  probeElement(element: Named, place: Place): string {
    return this.refer(element.text, place, 'current');
  }

  /** The upper-case full name of an element, which may be defined further on. */
  refer(text: string, place: Place, use: Reference['use']): string {
    const name = this.upperPrefix + text.toUpperCase();
    this.draft.references.push({ name, text, place, use, user: this.draft.currentPart });
    return name;
  }

  /** A subcircuit sees its own parameters, then those of its callers, then the circuit's and the libraries'. */
  parameter(name: string): Expression | undefined {
    const known = this.values.get(name);
    if (known === 'faulty') throw new AlreadyReported();
    if (known !== undefined) return known;
    const assignment = this.assignment('parameters', name);
    if (!assignment) return this.call ? this.call.caller.parameter(name) : this.builtInParameter(name);
    if (!this.resolving.has(name)) return this.evaluate(assignment);
    // In `PARAMS: gain={gain}`, the second is the one outside.
    const outer = this.call?.caller.parameter(name);
    if (outer !== undefined) return outer;
    const names = [...this.resolving.keys()];
    const chain = [...[...this.resolving.values()].slice(names.indexOf(name)), assignment.text].join(' → ');
    throw new Fault(`its definition is circular (${chain}).`, undefined, 'Give one of these a value of its own.');
  }

  *parameterNames(): Iterable<string> {
    for (const { parameters } of this.declarations()) for (const { text } of parameters.values()) yield text;
    if (this.call) yield* this.call.caller.parameterNames();
  }

  /** The parameter or text of this very scope that has the name. */
  assignment<Kind extends keyof Declared>(kind: Kind, name: string): ReturnType<Declared[Kind]['get']> {
    const declared = this.declarations().find((each) => each[kind].has(name));
    return declared?.[kind].get(name) as ReturnType<Declared[Kind]['get']>;
  }

  userFunction(name: string): UserFunction | undefined {
    const own = this.block.definitions.function.get(name);
    if (!own && this.call) return this.call.caller.userFunction(name);
    const library = own ? undefined : this.draft.libraries.blocks.find((block) => block.definitions.function.has(name));
    const definition = own ?? library?.definitions.function.get(name);
    if (!definition) return undefined;
    this.draft.noteUse(definition);
    return { ...functionOf(definition, this.draft.log), names: this };
  }

  /**
   * A model or its like, and the scope that owns it: here, in the subcircuits whose text holds this one, at the top
   * level, in a library, and last in any other caller. `use` is where it is named, when it is sure to be used.
   */
  find(kind: DefinitionKind, name: string, use?: Place, except?: Definition): [Definition, Scope] | undefined {
    const shelf = (block: Block): Map<string, Definition> => block.definitions[kind];
    const callers: Scope[] = [];
    let enclosing: Block | undefined = this.block;
    for (let scope: Scope | undefined = this; scope; scope = scope.call?.caller) {
      const definition = shelf(scope.block).get(name);
      const isEnclosing: boolean = scope.block === enclosing || !scope.call;
      if (isEnclosing) enclosing = scope.block.parent;
      if (!definition || definition === except) continue;
      if (isEnclosing) return [definition, scope];
      callers.push(scope);
    }
    // A library's subcircuit is made for the models of that library.
    const definition = shelf(this.libraryBlock()).get(name) ?? this.draft.libraries.find(shelf, name, use);
    if (definition && definition !== except) return [definition, this.root];
    const inCaller = callers.length > 0 ? shelf(callers[0].block).get(name) : undefined;
    return inCaller && [inCaller, callers[0]];
  }

  /** The fault for a name that `find` does not find. */
  unknown(kind: DefinitionKind, text: string, place: Place): Fault {
    const shelf = (block: Block): Map<string, Definition> => block.definitions[kind];
    return this.draft.libraries.unknown(kind, text, place, shelf, [this.block, this.root.block]);
  }

  private libraryBlock(): Block {
    let block = this.block;
    while (block.parent) block = block.parent;
    return block;
  }

  private isGlobal(upper: string): boolean {
    return upper === '0' || upper.startsWith('$G_') || this.draft.globalNodes.has(upper);
  }

  private pinFor(text: string, upper: string, place: Place): Pin | undefined {
    const pin = upper === '0' ? undefined : this.call?.pins.get(upper);
    return pin ?? (this.isGlobal(upper) ? { scope: this.root, text, upper, place } : undefined);
  }

  /** In the order in which they count. */
  private declarations(): Declared[] {
    const { log, libraries } = this.draft;
    const own = declaredIn(this.block, log);
    if (this.call) return [this.call.given, own, this.call.defaults];
    return [own, ...libraries.blocks.map((block) => declaredIn(block, log))];
  }

  private builtInParameter(name: string): Expression | undefined {
    if (name !== 'GMIN') return undefined;
    return this.draft.circuit.commands.options.numbers.get('GMIN')?.[0].value ?? DEFAULT_GMIN;
  }

  private evaluate({ name, text, place, content }: Assignment<Formula>): Expression {
    const { draft, call } = this;
    this.resolving.set(name, text);
    try {
      if (content instanceof Fault) throw content;
      const value = draft.resolver.resolve(content, call?.given.parameters.has(name) ? call.caller : this);
      const result = call || !isValue(value) ? value : draft.addParameter(name, value);
      this.values.set(name, result);
      return result;
    } catch (thrown) {
      this.values.set(name, 'faulty');
      draft.log.caught(thrown, `Parameter ${this.prefix}${text}`, place);
      throw new AlreadyReported();
    } finally {
      this.resolving.delete(name);
    }
  }
}
