import FFT from 'fft.js';
import type { Complex } from '../../../expressions/complex.ts';

const transforms = new Map<number, FFT>();

/** One period, in `size` samples, of the real signal whose Fourier coefficients from 0 upward are the weighted ones. */
export function synthesise(coefficients: Complex[], size: number, weight: (share: number) => number): Float64Array {
  const transform = transforms.get(size) ?? new FFT(size);
  transforms.set(size, transform);
  // The signal is real, so one real transform of the even and odd parts together gives it (Hartley's way).
  const mixed = new Float64Array(size);
  for (const [index, { re, im }] of coefficients.entries()) {
    const factor = weight(index / coefficients.length);
    mixed[index] = factor * (re - im);
    if (index > 0) mixed[size - index] = factor * (re + im);
  }
  const parts = new Float64Array(2 * size);
  transform.realTransform(parts, mixed);
  transform.completeSpectrum(parts);
  for (let index = 0; index < size; index++) mixed[index] = parts[2 * index] - parts[2 * index + 1];
  return mixed;
}

/** Falls from 1 at 0 to nothing at 1, so smoothly that it disturbs a response only close to a jump. */
export function taper(share: number): number {
  return Math.exp(-30 * share ** 8);
}
