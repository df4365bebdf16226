import type { Commands } from '../../netlist/commands.ts';

type Corners = NonNullable<ReturnType<Commands['distributions']['get']>>;

/** Turns a number that is uniform from 0 to 1 into a multiple of a tolerance. */
export type Distribution = (uniform: number) => number;

/** A Gaussian tolerance is one sigma, and is cut off at so many. */
export const GAUSS_REACH = 3;
const GAUSS_CORNERS = 601;

/** MurmurHash3's last step, which lets every bit change every other. */
function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** The number of the stream of random numbers that has this name. */
export function streamNamed(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash = mix(hash + 0x9e3779b9 + name.charCodeAt(index));
  return hash;
}

/**
 * Between 0 and 1. It is a hash and not a sequence, so a pass needs none before it, and a part that is added to the
 * circuit leaves the values of the others as they were.
 */
export function uniformNumber(seed: number, pass: number, stream: number): number {
  const ofSeed = mix(mix(seed + 0x9e3779b9) ^ (seed / 2 ** 32));
  return ((mix(mix(mix(ofSeed + pass) ^ stream) + ofSeed) >>> 0) + 0.5) / 2 ** 32;
}

/** By the inverse of the running area, so that parameters that share a number move together in any distributions. */
function piecewiseLinear(corners: Corners): Distribution {
  const areas = [0];
  for (let index = 1; index < corners.length; index++) {
    const [left, right] = [corners[index - 1], corners[index]];
    areas.push(areas[index - 1] + ((right.deviation - left.deviation) * (left.weight + right.weight)) / 2);
  }
  return (uniform) => {
    const area = uniform * areas[areas.length - 1];
    const index = areas.findIndex((reached) => reached >= area);
    const [left, right] = [corners[index - 1], corners[index]];
    const rest = area - areas[index - 1];
    const slope = (right.weight - left.weight) / (right.deviation - left.deviation);
    return left.deviation + (2 * rest) / (left.weight + Math.sqrt(Math.max(left.weight ** 2 + 2 * slope * rest, 0)));
  };
}

function gaussCorners(): Corners {
  return Array.from({ length: GAUSS_CORNERS }, (_, index) => {
    const deviation = GAUSS_REACH * ((2 * index) / (GAUSS_CORNERS - 1) - 1);
    return { deviation, weight: Math.exp((-deviation * deviation) / 2) };
  });
}

/** The built-in distributions and the circuit's own, by upper-case name. */
export function distributionsOf({ distributions }: Commands): Map<string, Distribution> {
  return new Map([
    ['UNIFORM', (uniform) => 2 * uniform - 1],
    ['GAUSS', piecewiseLinear(gaussCorners())],
    ...[...distributions].map(([name, corners]): [string, Distribution] => [name, piecewiseLinear(corners)]),
  ]);
}
