import type { SplitValues } from '../compiler/structure.ts';
import type { BoundCircuit } from '../devices/bind-circuit.ts';
import type { Instance } from '../devices/device.ts';
import type { CircuitNode } from '../netlist/circuit.ts';
import { Arena } from './arena.ts';
import { Checks, type Tolerances } from './checks.ts';
import { Group } from './group.ts';
import { groupInstances, splitAll } from './grouping.ts';
import { instantiateKernels, type Kernels } from './kernel-exports.ts';
import { Factors } from './sparse/factors.ts';
import { Pattern } from './sparse/pattern.ts';
import { Unknowns } from './unknowns.ts';
import { Scalar, Workspace } from './workspace.ts';

/**
 * Beside a large capacitor, a small conductance to ground is lost in rounding, and a pivot may come out as 0 or negative.
 * Two units in the last place on the diagonal keep it positive. The residual, and so the solution, is not affected.
 */
const DIAGONAL_NUDGE = 1 + 2 ** -51;

/** A circuit's equations, current + d(charge)/dt = 0, compiled and laid out in memory. */
export class System {
  readonly arena = new Arena();
  readonly unknowns: Unknowns;
  readonly pattern: Pattern;
  readonly groups: Group[];
  /** The matrix entries that have a reactive part. */
  readonly reactive = new Set<number>();
  readonly checks: Checks;
  readonly factors: Factors;
  readonly workspace: Workspace;
  readonly kernels: Kernels;
  /** False when the matrix depends on nothing but the step. */
  readonly matrixVaries: boolean;
  /** The whole arena as far as the devices' memory, by address / 8. */
  readonly reals: Float64Array;
  bound: BoundCircuit;
  splits: SplitValues[];
  private readonly groupOf: Group[] = [];
  private readonly laneOf: Int32Array;
  private readonly holders: Group[];

  /** `links` are pairs of nodes that an initial condition may join. */
  constructor(nodes: CircuitNode[], bound: BoundCircuit, links: [number, number][] = []) {
    const { arena } = this;
    const { instances } = bound;
    this.bound = bound;
    this.splits = splitAll(instances);
    this.unknowns = new Unknowns(nodes, instances);
    this.pattern = new Pattern(this.unknowns.count);
    this.groups = [...groupInstances(instances, this.splits)].map(([code, members]) => new Group(code, members, arena));
    this.laneOf = new Int32Array(instances.length);
    this.groupOf.length = instances.length;
    for (const group of this.groups) {
      group.claimEntries(this.unknowns.locals, this.pattern, this.reactive);
      group.members.forEach((member, lane) => {
        this.groupOf[member] = group;
        this.laneOf[member] = lane;
      });
    }
    this.claimOtherEntries(links);
    this.checks = new Checks(arena, instances, this.groups, this.unknowns);
    this.factors = new Factors(arena, this.pattern, false);
    const checks = this.checks.records.byteOffset;
    this.workspace = new Workspace(arena, this.pattern, this.groups, this.reactive, checks, this.factors.plan);
    for (const group of this.groups) group.connect(this.unknowns.locals, this.workspace);
    const evaluations = this.groups.map(({ code }) => code.evaluate);
    this.kernels = instantiateKernels(arena.memory, evaluations);
    this.matrixVaries = this.groups.some(({ compiled }) => compiled.stamps.varying.length > 0);
    this.holders = this.groups.filter(({ compiled }) => compiled.layout.held.offsets.size > 0);
    this.reals = arena.allReals();
    this.setUp();
  }

  get instances(): Instance[] {
    return this.bound.instances;
  }

  /** Takes new values into the same code and memory. Returns false, having changed nothing, if they need other code. */
  retune(bound: BoundCircuit): boolean {
    const splits = splitAll(bound.instances);
    if (splits.length !== this.splits.length || splits.some(({ key }, index) => key !== this.splits[index].key)) {
      return false;
    }
    this.bound = bound;
    this.splits = splits;
    this.setUp();
    return true;
  }

  /** Where an instance lies. */
  locate(instance: number): { group: Group; lane: number } {
    return { group: this.groupOf[instance], lane: this.laneOf[instance] };
  }

  /** The place in `reals` of an instance's input or held value. One that its code never reads gets a spare place. */
  placeOf(instance: number, kind: 'inputs' | 'held', index: number): number {
    const { group, lane } = this.locate(instance);
    const offset = group.compiled.layout[kind].offsets.get(index);
    return offset === undefined ? this.workspace.rows.byteOffset / 8 : group.hotIndex(offset, lane);
  }

  /** Makes the devices keep their present state, or with `clears` forget it. */
  hold(clears = false): void {
    const { holders } = this;
    for (let index = 0; index < holders.length; index++) holders[index].hold(clears);
  }

  /** For the aids to convergence, initial conditions and frequency responses. */
  private claimOtherEntries(links: [number, number][]): void {
    const { pattern, unknowns } = this;
    const claim = (rows: number[], columns: number[]): void => {
      for (const row of rows) for (const column of columns) pattern.entry(row, column);
    };
    for (let unknown = 1; unknown < unknowns.count; unknown++) {
      const declaration = unknowns.declaration(unknown);
      if (!declaration || declaration.isState) pattern.entry(unknown, unknown);
    }
    for (const link of links) claim(link, link);
    this.instances.forEach(({ initial, response }, index) => {
      if (initial) claim(unknowns.ends(index, initial.reading), unknowns.ends(index, initial.reading));
      for (const { to, of } of response?.terms ?? []) claim(unknowns.ends(index, to), unknowns.ends(index, of));
    });
  }

  private setUp(): void {
    const { fixedMatrix, scalars } = this.workspace;
    const { option } = this.bound.binding;
    fixedMatrix.fill(0);
    for (const group of this.groups) group.setUp(this.splits);
    for (const entry of this.reactive) {
      if (this.pattern.rows[entry] === this.pattern.columns[entry]) fixedMatrix[2 * entry + 1] *= DIAGONAL_NUDGE;
    }
    const tolerances: Tolerances = { relative: option('RELTOL'), voltage: option('VNTOL'), current: option('ABSTOL') };
    this.checks.write(this.instances, tolerances);
    scalars[Scalar.relativeTolerance] = tolerances.relative;
    scalars[Scalar.voltageTolerance] = tolerances.voltage;
    scalars[Scalar.currentTolerance] = tolerances.current;
    // TRTOL is 7 by tradition, and that is what leaves the step's tolerance at RELTOL.
    scalars[Scalar.stepTolerance] = (tolerances.relative * option('TRTOL')) / 7;
  }
}
