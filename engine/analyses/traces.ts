import type { Output, SweptAnalysis } from '../netlist/commands.ts';
import { complexPart, decibels } from './complex-parts.ts';

/** Whole traces of a few outputs, held in memory. */
export class Traces {
  readonly sweep: number[] = [];
  private readonly analysis: SweptAnalysis;
  private readonly outputs: Output[];
  private readonly columns: number[][];

  constructor(analysis: SweptAnalysis, outputs: Output[]) {
    this.analysis = analysis;
    this.outputs = outputs;
    this.columns = Array.from({ length: (analysis === 'ac' ? 2 : 1) * outputs.length }, () => []);
  }

  /** Takes what a tap is given. */
  add(at: number, values: ArrayLike<number>): void {
    this.sweep.push(at);
    for (let column = 0; column < values.length; column++) this.columns[column].push(values[column]);
  }

  /** One output's values, in the part that it names. */
  values(index: number): number[] {
    const { columns } = this;
    const { part = 'magnitude' } = this.outputs[index];
    if (this.analysis === 'ac') return complexPart(part, this.sweep, columns[2 * index], columns[2 * index + 1]);
    return part === 'decibels' ? columns[index].map((value) => decibels(Math.abs(value))) : columns[index];
  }
}
