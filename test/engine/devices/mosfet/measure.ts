import { simulateText } from '../../simulation.ts';
import { admittancesAt, biasAt, noiseAt } from '../bench.ts';

/** One transistor with its source on ground. */
export function transistor(type, parameters, size, celsius = 27) {
  return `M1 d g 0 b MX ${size}\n.MODEL MX ${type}(${parameters})\n.TEMP ${celsius}\n.OPTIONS GMIN=1e-18`;
}

export function drainCurrent(text, [g, d, b]) {
  return biasAt(text, { g, d, b }).into('d');
}

/** The slope of the charge at the node `of` by the voltage of the node `by`. */
export function capacitance(text, [g, d, b], of, by) {
  return admittancesAt(text, { g, d, b }, by, 1e6)(of).im / (2e6 * Math.PI);
}

/** The drain current's noise in A²/Hz, by kind. */
export function drainNoise(text, [g, d], frequency) {
  return noiseAt(`${text}\nVIN g 0 ${g} AC 1\nVD d 0 ${d}\nVB b 0 0\nH1 out 0 VD 1\nR1 out 0 1`, 'M1', frequency);
}

/** A chain of NAND gates, with no capacitance but the models' own. The first inverts a pulse from 1 ns to 22 ns. */
export function switchGates(nmos, pmos) {
  const gates = Array.from({ length: 30 }, (_, at) => `X${at} a${at} a${at >> 1} a${at + 1} vdd NAND`);
  return simulateText(`
    .SUBCKT NAND a b y vdd
    M1 y a m 0 MN L=2u W=6u
    M2 m b 0 0 MN L=2u W=6u
    M3 y a vdd vdd MP L=2u W=9u
    M4 y b vdd vdd MP L=2u W=9u
    .ENDS
    ${gates.join('\n')}
    VDD vdd 0 5
    VIN a0 0 PULSE(0 5 1n 1n 1n 20n 40n)
    .MODEL MN NMOS(${nmos})
    .MODEL MP PMOS(${pmos})
    .TRAN 1n 40n`);
}
