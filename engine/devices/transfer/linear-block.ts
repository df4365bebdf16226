import type { Unknown } from '../../compiler/device-form.ts';
import type { Graph } from '../../compiler/graph.ts';
import type { Moment } from '../../compiler/moment.ts';
import type { Term } from '../../compiler/terms.ts';
import type { Binding } from '../binding.ts';
import type { Instance } from '../device.ts';
import type { FrequencyResponse, History, HistoryAccess } from '../history.ts';
import { type Link, linkHistory, linkInputs } from './convolution/links.ts';

export type Balances = Record<string, { residual: Term; stored: Term }>;

/** No real signal is as large as this. */
const SATURATED = 1e10;

interface Addend {
  to: string;
  of: string;
  part: 'residual' | 'stored';
  factor: number;
}

/**
 * Linear equations with fixed coefficients, some of whose terms pass through a filter. The coefficients are data, so
 * blocks of one shape share their code.
 */
export class LinearBlock {
  readonly unknowns: Record<string, Unknown> = {};
  /** The longest step that a transient may take. */
  longestStep = Infinity;
  /** The states that only feedback can give a bias point. */
  readonly integrators: string[] = [];
  private readonly addends: Addend[] = [];
  private readonly links: Link[] = [];

  /** Returns the name of a new unknown, which is also that of its equation. */
  declare(isState = false): string {
    const name = `inner${Object.keys(this.unknowns).length}`;
    this.unknowns[name] = { unit: 'V', isState };
    return name;
  }

  /** Adds a factor times a reading to an equation. */
  add(to: string, factor: number, of: string): void {
    this.addends.push({ to, of, factor, part: 'residual' });
  }

  /** Adds a factor times a reading's rate of change. */
  addRate(to: string, factor: number, of: string): void {
    this.addends.push({ to, of, factor, part: 'stored' });
  }

  /** Adds a filtered reading. */
  link(link: Link): void {
    this.links.push(link);
  }

  get shape(): string {
    const addends = this.addends.map(({ to, of, part }) => `${to} ${part} ${of}`);
    return [...addends, ...this.links.map(({ to, of }) => `${to} link ${of}`)].join();
  }

  get inputs(): string[] {
    return this.links.flatMap((_, index) => linkInputs(index));
  }

  get values(): number[] {
    return [...this.addends.map(({ factor }) => factor), ...this.links.map(({ filter }) => filter.dcGain)];
  }

  build(graph: Graph, values: Term[], at: Record<string, Term>, now: Record<keyof Moment, Term>): Balances {
    const balances: Balances = {};

    function accumulate(to: string, part: Addend['part'], term: Term): void {
      balances[to] ??= { residual: graph.zero, stored: graph.zero };
      balances[to][part] = graph.add(balances[to][part], term);
    }

    for (const [index, { to, of, part }] of this.addends.entries()) {
      accumulate(to, part, graph.multiply(values[index], at[of]));
    }
    for (const [index, { to, of }] of this.links.entries()) {
      const [gain, offset] = linkInputs(index).map((input) => at[input]);
      const slope = graph.select(now.isDynamic, gain, values[this.addends.length + index]);
      accumulate(to, 'residual', graph.add(graph.multiply(slope, at[of]), offset));
    }
    return balances;
  }

  /** The hand-written half of the instance of the element with this name. */
  hooks(name: string, binding: Binding): Pick<Instance, 'history' | 'response'> {
    const { links, longestStep, integrators } = this;
    if (links.length + integrators.length === 0 && longestStep === Infinity) return {};
    const tolerance = { relative: binding.option('RELTOL'), absolute: binding.option('VNTOL') };
    return {
      history(access: HistoryAccess): History {
        if (integrators.some((state) => Math.abs(access.reader(state)()) > SATURATED)) {
          access.warn(
            `${name} has a pole at s = 0 and an input that is not 0 at the bias point, so its output has no bound.`,
            'Start the input at 0, add UIC to .TRAN, or use SDT().',
          );
        }
        return linkHistory(name, links, access, tolerance, longestStep);
      },
      response: links.length > 0 ? this.response() : undefined,
    };
  }

  private response(): FrequencyResponse {
    const { links } = this;
    return {
      terms: links,
      at(frequency: number, factors: Float64Array): void {
        for (const [index, { filter }] of links.entries()) {
          const { re, im } = filter.at(frequency);
          factors[2 * index] = re;
          factors[2 * index + 1] = im;
        }
      },
    };
  }
}
