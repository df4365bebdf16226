import type { ComplexPart } from '../netlist/commands.ts';

/** Stands for the logarithm of 0. */
const FLOOR_DECIBELS = -600;

export function decibels(magnitude: number): number {
  return Math.max(20 * Math.log10(magnitude), FLOOR_DECIBELS);
}

/** From the change of phase between each point's neighbours. */
function groupDelays(frequencies: number[], re: number[], im: number[]): number[] {
  const turn = (from: number, to: number): number =>
    Math.atan2(im[to] * re[from] - re[to] * im[from], re[to] * re[from] + im[to] * im[from]);
  return frequencies.map((_, index) => {
    const before = Math.max(index - 1, 0);
    const after = Math.min(index + 1, frequencies.length - 1);
    if (before === after) return 0;
    return -(turn(before, index) + turn(index, after)) / (2 * Math.PI * (frequencies[after] - frequencies[before]));
  });
}

/** What an AC output's suffix asks for, at every frequency. */
export function complexPart(part: ComplexPart, frequencies: number[], re: number[], im: number[]): number[] {
  switch (part) {
    case 'real':
      return re;
    case 'imaginary':
      return im;
    case 'magnitude':
      return re.map((value, index) => Math.hypot(value, im[index]));
    case 'decibels':
      return re.map((value, index) => decibels(Math.hypot(value, im[index])));
    case 'phase':
      return re.map((value, index) => (Math.atan2(im[index], value) * 180) / Math.PI);
    case 'groupDelay':
      return groupDelays(frequencies, re, im);
  }
}
