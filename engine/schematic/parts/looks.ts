import * as amplifiers from './figures/amplifiers.ts';
import type { Figure } from './figures/figure.ts';
import * as passives from './figures/passives.ts';
import * as semiconductors from './figures/semiconductors.ts';

/** A symbol that a subcircuit can wear. */
export interface Look {
  title: string;
  prefix: string;
  figure: Figure;
  /** The figure's pins in the order that makers mostly use, each with the names that they give it. */
  pins: [pin: string, names: RegExp][];
  /** Words in a model's name, file name or comments that speak for it. */
  clue?: RegExp;
  /** The type of a model inside it that speaks for it. */
  holds?: string;
}

const AMPLIFIER: Look['pins'] = [
  ['+', /^(\+|V?IN_?(\+|P)|\+IN|NON_?INV|NINV)$/],
  ['-', /^(-|V?IN_?(-|N|M)|-IN|INV)$/],
  ['V+', /^(V\+|\+V|VCC\+?|VDD|VP|VS\+|\+VS|VPOS)$/],
  ['V-', /^(V-|-V|VCC-|VEE|VSS|VN|VM|VS-|-VS|VNEG|GND)$/],
  ['OUT', /^V?O(UT|UTPUT)?$/],
];
const [GATE, ANODE, CATHODE] = [/^G(ATE)?$/, /^A(NODE)?$/, /^(K|C|[CK]ATHODE)$/];
const [COLLECTOR, EMITTER] = [/^C(OLLECTOR)?$/, /^E(MITTER)?$/];
const BIPOLAR: Look['pins'] = [
  ['C', COLLECTOR],
  ['B', /^B(ASE)?$/],
  ['E', EMITTER],
];
const FIELD_EFFECT: Look['pins'] = [
  ['D', /^D(RAIN)?$/],
  ['G', GATE],
  ['S', /^S(OURCE)?$/],
];
export const DIODE: Look['pins'] = [
  ['1', ANODE],
  ['2', CATHODE],
];
export const EITHER_WAY: Look['pins'] = [
  ['1', /^1$/],
  ['2', /^2$/],
];

function look(title: string, prefix: string, figure: Figure, pins: Look['pins'], clue?: RegExp, holds?: string): Look {
  return { title, prefix, figure, pins, clue, holds };
}

/** Of two that fit, the earlier is guessed. */
export const LOOKS: Record<string, Look> = {
  VCOMP: look('Comparator', 'U', amplifiers.comparator, AMPLIFIER, /comparator/i),
  OPAMP5: look('Op-amp', 'U', amplifiers.opAmp, AMPLIFIER, /op(erational)?[- ]?amp|non-?inverting/i),
  OPAMP7: look('Op-amp with two more pins', 'U', amplifiers.opAmpWithOffsetPins, [
    ...AMPLIFIER,
    ['OS1', /^OS1$/],
    ['OS2', /^OS2$/],
  ]),
  VCOMP6: look(
    'Comparator with an emitter pin',
    'U',
    amplifiers.comparatorWithGround,
    [...AMPLIFIER, ['G', /^G(ND)?$/]],
    /comparator/i,
  ),
  OPAMP3: look('Op-amp without supplies', 'U', amplifiers.idealOpAmp, [AMPLIFIER[0], AMPLIFIER[1], AMPLIFIER[4]]),
  VREG: look('Regulator', 'U', amplifiers.regulator, [
    ['IN', /^V?IN(PUT)?$/],
    ['COM', /^(ADJ|GND|COM(MON)?)$/],
    ['OUT', AMPLIFIER[4][1]],
  ]),
  TRIAC: look(
    'Triac',
    'X',
    semiconductors.triac,
    [
      ['MT2', /^(MT2|A2?)$/],
      ['G', GATE],
      ['MT1', /^(MT1|A1|K)$/],
    ],
    /triac/i,
  ),
  SCR: look(
    'Thyristor',
    'X',
    semiconductors.thyristor,
    [
      ['A', ANODE],
      ['G', GATE],
      ['K', CATHODE],
    ],
    /thyristor|\bSCR\b/i,
  ),
  NIGBT: look(
    'IGBT',
    'Z',
    semiconductors.igbt,
    [
      ['C', COLLECTOR],
      ['G', GATE],
      ['E', EMITTER],
    ],
    /IGBT/i,
    'NIGBT',
  ),
  NMOS: look('N-channel MOSFET', 'M', semiconductors.mosfet('N', 'source'), FIELD_EFFECT, /N-?channel/i, 'NMOS'),
  PMOS: look('P-channel MOSFET', 'M', semiconductors.mosfet('P', 'source'), FIELD_EFFECT, /P-?channel/i, 'PMOS'),
  NJF: look('N-channel JFET', 'J', semiconductors.jfet('N'), FIELD_EFFECT, undefined, 'NJF'),
  PJF: look('P-channel JFET', 'J', semiconductors.jfet('P'), FIELD_EFFECT, undefined, 'PJF'),
  NPN: look('NPN transistor', 'Q', semiconductors.bipolar('N'), BIPOLAR, /\bNPN\b/, 'NPN'),
  PNP: look('PNP transistor', 'Q', semiconductors.bipolar('P'), BIPOLAR, /\bPNP\b/, 'PNP'),
  NDAR: look('NPN Darlington', 'Q', semiconductors.darlington('N'), BIPOLAR),
  PDAR: look('PNP Darlington', 'Q', semiconductors.darlington('P'), BIPOLAR),
  VREF: look('Zener diode', 'D', semiconductors.zener, DIODE, /zener|regulator diode/i),
  SCHOTTKY: look('Schottky diode', 'D', semiconductors.schottky, DIODE, /schottky/i),
  LED: look('Light-emitting diode', 'D', semiconductors.lightEmitter, DIODE, /\bLED\b/),
  DIODE: look('Diode', 'D', semiconductors.diode, DIODE, /diode|rectifier/i),
  RES: look('Resistor', 'R', passives.resistor, EITHER_WAY, /thermistor|varistor|\b[NP]TC/i),
  CAP: look('Capacitor', 'C', passives.capacitor, EITHER_WAY),
  IND: look('Inductor', 'L', passives.inductor, EITHER_WAY),
};
