export const WINDOW_NAMES = ['rectangular', 'hann', 'hamming', 'blackman', 'blackman-harris', 'flat-top'] as const;
export type WindowName = (typeof WINDOW_NAMES)[number];

/** Each window is a sum of cosines with these weights and alternating signs. */
const WEIGHTS: Record<WindowName, number[]> = {
  rectangular: [1],
  hann: [0.5, 0.5],
  hamming: [0.54, 0.46],
  blackman: [0.42, 0.5, 0.08],
  'blackman-harris': [0.35875, 0.48829, 0.14128, 0.01168],
  'flat-top': [0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368],
};

/** Weights the means of equal cells, in place. The window's mean is 1, so a line keeps its height. */
export function applyWindow(cells: Float64Array, name: WindowName): void {
  const weights = WEIGHTS[name];
  if (weights.length === 1) return;
  for (let cell = 0; cell < cells.length; cell++) {
    const angle = (2 * Math.PI * (cell + 0.5)) / cells.length;
    let sum = weights[0];
    for (let term = 1; term < weights.length; term++)
      sum += (term % 2 ? -1 : 1) * weights[term] * Math.cos(term * angle);
    cells[cell] *= sum / weights[0];
  }
}
