type Shape = (x: number) => number;

const POINTS = 160;
const sine = (turns: number): number => Math.sin(2 * Math.PI * turns);
const square: Shape = (x) => (x > 0.06 && (x - 0.06) % 0.5 < 0.25 ? 0.85 : 0.15);

function chargingAndDraining(x: number): number {
  const since = Math.exp(-((x - 0.06) % 0.25) / 0.05);
  if (x <= 0.06) return 0.15;
  return square(x) > 0.5 ? 0.85 - 0.7 * since : 0.15 + 0.7 * since;
}

function resonance(x: number): number {
  const ratio = 10 ** (2 * (x - 0.55));
  return 0.7 - 0.33 * Math.log10(Math.hypot(1 - ratio ** 2, ratio / 3));
}

const rectified: Shape = (x) => 0.1 + 0.75 * Math.abs(sine(2 * x));
const rippled: Shape = (x) => Math.max(rectified(x), x < 0.125 ? 0 : 0.85 - 0.6 * ((x - 0.125) % 0.25));

/** A likeness of each example's waveforms, on a unit square. The last shape is the output. */
const SHAPES: Record<string, Shape[]> = {
  'rc-filter.cir': [square, chargingAndDraining],
  'transistor-amplifier.cir': [(x) => 0.5 + 0.08 * sine(3 * x), (x) => 0.5 - 0.38 * sine(3 * x)],
  'bridge-rectifier.cir': [rectified, rippled],
  'transistor-curves.cir': [1, 2, 3, 4, 5].map(
    (step) => (x) => 0.08 + 0.14 * step * Math.tanh(22 * x) * (1 + 0.15 * x),
  ),
  'sallen-key-filter.cir': [resonance],
  'buck-converter.cir': [(x) => 0.6 - 0.5 * Math.exp(-5 * x) * sine(3.5 * x + 0.25) + 0.012 * sine(32 * x)],
};

/** SVG paths for a picture of that width and height. */
export function sketchOf(example: string, width: number, height: number): string[] {
  return (SHAPES[example] ?? []).map((shape) => {
    const across = Array.from({ length: POINTS + 1 }, (_, index) => index / POINTS);
    return `M${across.map((x) => `${(x * width).toFixed(1)} ${((1 - shape(x)) * height).toFixed(1)}`).join('L')}`;
  });
}
