import FFT from 'fft.js';
import { Fault } from '../../text/diagnostics.ts';
import { ascending, sample } from '../traces/grids.ts';
import { axisOf, endsOf, type Trace, traceOf } from '../traces/trace.ts';
import { unitOfProduct } from '../traces/units.ts';
import { cellMeans } from './cells.ts';
import { applyWindow, type WindowName } from './windows.ts';

const FEWEST_CELLS = 1 << 14;
const FEWEST_LINES = 512;
const MOST_CELLS = 1 << 21;
/** Only the lower lines are kept, which what lies above half the cell rate can hardly disturb. */
const CELLS_PER_LINE = 8;

function cellCount(wanted: number): number {
  return Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, 2 ** Math.ceil(Math.log2(wanted))));
}

/**
 * The lines of a transient, 1/interval apart: complex peak amplitudes, with phases of cosines at the interval's
 * start. There are at least `lines` of them, within the limit. Of AC data it gives the impulse response.
 */
export function spectrumOf(whole: Trace, window: WindowName, lines = 0): Trace {
  const trace = ascending(whole);
  const [from, to] = trace.axis.length > 0 ? endsOf(trace.axis) : [0, 0];
  if (!(to > from)) throw new Fault('A Fourier transform needs a stretch of data, and there is none here.');
  if (trace.axis.unit === 'Hz') return impulseResponseOf(trace, from, to);

  const wanted = Math.max(FEWEST_LINES, lines, Math.ceil(trace.axis.length / 2));
  const count = cellCount(CELLS_PER_LINE * wanted);
  const cells = cellMeans(trace, count);
  applyWindow(cells, window);
  const transform = new Float64Array(2 * count);
  new FFT(count).realTransform(transform, cells);

  const re = new Float64Array(Math.min(wanted, count / CELLS_PER_LINE) + 1);
  const im = new Float64Array(re.length);
  re[0] = transform[0] / count;
  for (let line = 1; line < re.length; line++) {
    // A cell's mean stands half a cell late, and is lower than a sine's value there.
    const angle = (Math.PI * line) / count;
    const scale = ((2 / count) * angle) / Math.sin(angle);
    const [cosine, sine] = [scale * Math.cos(angle), scale * Math.sin(angle)];
    re[line] = transform[2 * line] * cosine + transform[2 * line + 1] * sine;
    im[line] = transform[2 * line + 1] * cosine - transform[2 * line] * sine;
  }
  const frequencies = re.map((_, line) => line / (to - from));
  const name = { name: 'Frequency', unit: unitOfProduct('', trace.axis.unit, -1), logarithmic: false };
  return traceOf(axisOf(name, frequencies), trace.unit, { re, im });
}

/** Below the sweep's start the response is taken to stay as it is there. */
function impulseResponseOf(trace: Trace, from: number, to: number): Trace {
  const lines = cellCount(Math.max(trace.axis.length, from > 0 ? to / from : 0)) / 2;
  const step = to / lines;
  const frequencies = new Float64Array(lines).map((_, line) => Math.max(from, line * step));
  const { re, im } = sample(trace, frequencies);
  const count = 2 * lines;
  const oneSided = new Float64Array(2 * count);
  oneSided[0] = re[0];
  for (let line = 1; line < lines; line++) oneSided.set([2 * re[line], 2 * (im?.[line] ?? 0)], 2 * line);
  const transform = new Float64Array(2 * count);
  new FFT(count).inverseTransform(transform, oneSided);
  const response = new Float64Array(lines).map((_, point) => transform[2 * point] * count * step);
  const times = response.map((_, point) => point / (count * step));
  const axis = axisOf({ name: 'Time', unit: 's', logarithmic: false }, times);
  return traceOf(axis, unitOfProduct(trace.unit, 'Hz'), { re: response });
}
