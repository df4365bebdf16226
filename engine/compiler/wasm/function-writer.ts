import { GROUND } from '../device-form.ts';
import { UNIFORMS_ADDRESS, VECTOR_BYTES } from '../moment.ts';
import type { Network } from '../network.ts';
import type { Pair } from '../stamps.ts';
import { FADED_EXPONENT, type HostFunction, hostFunctions, Level, type Term } from '../terms.ts';
import { expandBoundedExp, expandExp, expandLog, expandRoughLog } from './elementary.ts';
import { Bytes, EMPTY_BLOCK, Opcode, ValueType, VectorOpcode } from './encoding.ts';
import { ADDRESS_BYTES, type Layout } from './layout.ts';
import { ARGUMENT_COUNT, Argument } from './module.ts';

/** What the functions of one module share. */
export interface ModuleParts {
  network: Network;
  layout: Layout;
  /** The terms that set-up must compute for the others. */
  prepared: Set<Term>;
  imports: string[];
}

/** Set-up computes from the data. An iteration limits its steps, and a probe reads the solution as it is. */
export type Purpose = 'setUp' | 'iteration' | 'probe';

const ADDRESS_LOCAL = ARGUMENT_COUNT;
const LIMITED_LOCAL = ARGUMENT_COUNT + 1;
const EXPONENT_SHIFT = 52;
const LANES = [0, 1];
/** Roughly, in multiplications. */
const latencies: Record<string, number> = { divide: 4, sqrt: 5, exp: 12, fadingExp: 12, log: 14 };
const expansions = { exp: expandExp, log: expandLog, roughLog: expandRoughLog };

/** Writes one function: a loop over pairs of instances. Each term is computed when first needed, into a local. */
export class FunctionWriter {
  private readonly code = new Bytes();
  private readonly parts: ModuleParts;
  private readonly purpose: Purpose;
  private readonly locals = new Map<Term, number>();
  private readonly unknownLocals = new Map<number, number>();
  private vectorLocals = 1;

  constructor(parts: ModuleParts, purpose: Purpose) {
    this.parts = parts;
    this.purpose = purpose;
  }

  store(base: number, offset: number, term: Term): void {
    this.compute(term);
    this.code.get(base);
    this.push(term);
    this.code.vector(VectorOpcode.store).offset(offset);
  }

  /** Computes the terms below these in the order in which their operands can be ready, so that slopes fill the waits. */
  schedule(roots: Term[]): void {
    const ready = new Map<Term, number>();
    const visit = (term: Term): number => {
      if (this.liesInMemory(term)) return 0;
      let time = ready.get(term);
      if (time === undefined) {
        time = Math.max(0, ...term.operands.map((operand) => visit(operand) + (latencies[operand.operation] ?? 1)));
        ready.set(term, time);
      }
      return time;
    };
    for (const root of roots) visit(root);
    for (const [term] of [...ready].sort((a, b) => a[1] - b[1])) this.compute(term);
  }

  /** Adds each lane's pair of numbers to the memory that the lane's address points at. */
  accumulate(base: number, offset: number, pair: Pair): void {
    const { code } = this;
    for (const term of pair) this.compute(term);
    for (const lane of LANES) {
      this.pushAddress(base, offset, lane);
      code.byte(Opcode.teeLocal).unsigned(ADDRESS_LOCAL);
      code.get(ADDRESS_LOCAL).vector(VectorOpcode.load).offset(0);
      for (const term of pair) this.push(term);
      code.vector(VectorOpcode.shuffle);
      for (const source of [0, VECTOR_BYTES]) {
        for (let byte = 0; byte < 8; byte++) code.byte(source + 8 * lane + byte);
      }
      code.vector(VectorOpcode.add).vector(VectorOpcode.store).offset(0);
    }
  }

  /** Makes the function return 1 if the two differ in any instance. */
  noteDifference(a: Term, b: Term): void {
    const difference = this.parts.network.graph.subtract(a, b);
    this.compute(difference);
    this.push(difference);
    this.code.vector(VectorOpcode.abs).get(LIMITED_LOCAL).vector(VectorOpcode.or).set(LIMITED_LOCAL);
  }

  /** Call this once all functions are written, when the blocks have their sizes. */
  finish(): Bytes {
    const { hot, cold } = this.parts.layout;
    const body = new Bytes().unsigned(2);
    body.unsigned(1).byte(ValueType.i32).unsigned(this.vectorLocals).byte(ValueType.v128);
    body.byte(Opcode.loop).byte(EMPTY_BLOCK);
    for (const byte of this.code.bytes) body.byte(byte);
    body.get(Argument.cold).integer(cold.size).byte(Opcode.addInteger).set(Argument.cold);
    body.get(Argument.block).integer(hot.size).byte(Opcode.addInteger).set(Argument.block);
    body.get(Argument.block).get(Argument.end).byte(Opcode.belowInteger).byte(Opcode.branchIf).unsigned(0);
    return body.byte(Opcode.end).get(LIMITED_LOCAL).vector(VectorOpcode.anyTrue).byte(Opcode.end);
  }

  /** Such a term is loaded at each use, which leaves the registers to the rest. */
  private liesInMemory(term: Term): boolean {
    if (term.operation === 'control') return false;
    return term.operands.length === 0 || (term.level === Level.setUp && this.purpose !== 'setUp');
  }

  private push(term: Term): void {
    const { code } = this;
    const { layout, prepared } = this.parts;
    const local = this.locals.get(term);
    if (local !== undefined) {
      code.get(local);
    } else if (term.operation === 'constant') {
      this.load(Argument.constants, layout.constants.offset(term.value));
    } else if (term.operation === 'uniform') {
      code.integer(UNIFORMS_ADDRESS).vector(VectorOpcode.load);
      code.offset(term.value * VECTOR_BYTES);
    } else if (term.level !== Level.setUp) {
      const slots = term.operation === 'input' ? layout.inputs : layout[term.operation as 'held' | 'previous'];
      this.load(Argument.block, slots.offset(term.value));
    } else if (this.purpose === 'setUp') {
      this.load(Argument.cold, layout.data.offset(term.value));
    } else {
      prepared.add(term);
      this.load(Argument.block, layout.prepared.offset(term.id));
    }
  }

  private load(base: number, offset: number): void {
    this.code.get(base).vector(VectorOpcode.load).offset(offset);
  }

  private pushAddress(base: number, offset: number, lane: number): void {
    this.code.get(base).byte(Opcode.loadInteger);
    this.code.offset(offset + lane * ADDRESS_BYTES);
  }

  private compute(term: Term): void {
    if (this.locals.has(term) || this.liesInMemory(term)) return;
    const replacement = this.replacement(term);
    if (replacement) {
      this.compute(replacement);
      this.push(replacement);
    } else {
      for (const operand of term.operands) this.compute(operand);
      this.operate(term);
    }
    this.locals.set(term, this.keep());
  }

  /** Moves the top of the stack into a new local. */
  private keep(): number {
    const local = LIMITED_LOCAL + this.vectorLocals++;
    this.code.set(local);
    return local;
  }

  private replacement({ operation, operands }: Term): Term | undefined {
    if (operation === 'fadingExp' && this.purpose === 'setUp')
      return this.parts.network.graph.apply('exp', operands[0]);
    if (operation === 'frozen') return operands[0];
    if (operation === 'limit') return operands[this.purpose === 'iteration' ? 1 : 0];
    return expansions[operation as keyof typeof expansions]?.(this.parts.network.graph, operands[0]);
  }

  private operate(term: Term): void {
    const { code } = this;
    const { operation, operands } = term;
    if (operation === 'control') {
      this.pushControl(term);
    } else if (operation === 'fadingExp') {
      this.pushFadingExp(operands[0]);
    } else if (operation === 'select') {
      this.pushSelection(term);
    } else if (hostFunctions.includes(operation as HostFunction)) {
      this.callHost(term);
    } else {
      for (const operand of operands) this.push(operand);
      if (operation === 'intoExponent') code.integer(EXPONENT_SHIFT).vector(VectorOpcode.shiftLeft);
      else if (operation === 'outOfExponent') code.integer(EXPONENT_SHIFT).vector(VectorOpcode.shiftRight);
      else code.vector(VectorOpcode[operation as keyof typeof VectorOpcode]);
    }
  }

  private pushFadingExp(x: Term): void {
    const { code, locals } = this;
    const { graph } = this.parts.network;
    const isAlive = graph.less(graph.constant(FADED_EXPONENT), x);
    this.compute(isAlive);
    this.push(isAlive);
    code.vector(VectorOpcode.anyTrue).byte(Opcode.if).byte(ValueType.v128);
    const known = locals.size;
    const value = graph.select(isAlive, expandBoundedExp(graph, x), graph.zero);
    this.compute(value);
    this.push(value);
    // What the block computed is not there when it is skipped.
    for (const term of [...locals.keys()].slice(known)) locals.delete(term);
    code.byte(Opcode.else);
    this.push(graph.zero);
    code.byte(Opcode.end);
  }

  /** Against 0, which most slopes have in one arm, a mask does it in one instruction. */
  private pushSelection({ operands: [condition, whenTrue, whenFalse] }: Term): void {
    const { zero } = this.parts.network.graph;
    if (whenTrue !== zero) this.push(whenTrue);
    if (whenFalse !== zero) this.push(whenFalse);
    this.push(condition);
    if (whenFalse === zero) this.code.vector(VectorOpcode.and);
    else this.code.vector(whenTrue === zero ? VectorOpcode.andNot : VectorOpcode.select);
  }

  private pushControl({ value, operands: [polarity] }: Term): void {
    const { controls, graph } = this.parts.network;
    const [plus, minus] = controls[value].map((node) => (node === GROUND ? undefined : this.gather(node)));
    this.code.get(plus as number);
    if (minus !== undefined) this.code.get(minus).vector(VectorOpcode.subtract);
    if (polarity === graph.one) return;
    this.push(polarity);
    this.code.vector(VectorOpcode.multiply);
  }

  private gather(node: number): number {
    let local = this.unknownLocals.get(node);
    if (local === undefined) {
      const offset = this.parts.layout.unknowns.offset(node);
      this.pushAddress(Argument.block, offset, 1);
      this.pushAddress(Argument.block, offset, 0);
      this.code.vector(VectorOpcode.loadLow).offset(0).vector(VectorOpcode.loadLane).offset(0).byte(1);
      local = this.keep();
      this.unknownLocals.set(node, local);
    }
    return local;
  }

  private callHost({ operation, operands }: Term): void {
    const { code } = this;
    const { imports } = this.parts;
    if (!imports.includes(operation)) imports.push(operation);
    for (const lane of LANES) {
      for (const operand of operands) {
        this.push(operand);
        code.vector(VectorOpcode.extractLane).byte(lane);
      }
      code.byte(Opcode.call).unsigned(imports.indexOf(operation));
      if (lane === 0) code.vector(VectorOpcode.splat);
      else code.vector(VectorOpcode.replaceLane).byte(1);
    }
  }
}
