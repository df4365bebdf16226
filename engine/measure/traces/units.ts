export const DECIBELS = 'dB';
export const DEGREES = '°';
/** Of a common logarithm, which a factor of 10 or 20 turns into decibels. */
export const DECADES = 'dec';

/** Powers of volts, amperes and seconds. */
const DIMENSIONS: [unit: string, powers: number[]][] = [
  ['', [0, 0, 0]],
  ['V', [1, 0, 0]],
  ['A', [0, 1, 0]],
  ['s', [0, 0, 1]],
  ['Hz', [0, 0, -1]],
  ['W', [1, 1, 0]],
  ['Ω', [1, -1, 0]],
  ['S', [-1, 1, 0]],
  ['J', [1, 1, 1]],
  ['C', [0, 1, 1]],
  ['F', [-1, 1, 1]],
  ['H', [1, -1, 1]],
  ['Wb', [1, 0, 1]],
  ['V/s', [1, 0, -1]],
  ['A/s', [0, 1, -1]],
  ['V²', [2, 0, 0]],
  ['A²', [0, 2, 0]],
  ['V/√Hz', [1, 0, 0.5]],
  ['A/√Hz', [0, 1, 0.5]],
  ['V²/Hz', [2, 0, 1]],
  ['A²/Hz', [0, 2, 1]],
];

/** The unit of `first · second^power`, or none when it has no name. */
export function unitOfProduct(first: string, second: string, power = 1): string {
  if (second === '') return first;
  if (first === '' && power === 1) return second;
  const [left, right] = [first, second].map((unit) => DIMENSIONS.find(([name]) => name === unit)?.[1]);
  if (!left || !right) return '';
  const named = DIMENSIONS.find(([, powers]) =>
    powers.every((each, base) => each === left[base] + power * right[base]),
  );
  return named?.[0] ?? '';
}

/** A plain number takes the other term's unit. */
export function unitOfSum(first: string, second: string): string {
  if (first === '' || second === '') return first || second;
  return first === second ? first : '';
}
