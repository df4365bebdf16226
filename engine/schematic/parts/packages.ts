import type { Entry } from './kit.ts';

/** A footprint, by its name in KiCad's standard libraries, and the pads' pins in order from pad 1. */
export interface Housing {
  footprint: string;
  /** One list for each gate; '' stands for a pad that the gate does not use. */
  gates: string[][];
}

function housing(footprint: string, ...gates: string[]): Housing {
  return { footprint, gates: gates.map((pads) => pads.split(' ').map((pad) => (pad === '.' ? '' : pad))) };
}

const DIP8 = 'Package_DIP:DIP-8_W7.62mm';
const TO92 = 'Package_TO_SOT_THT:TO-92_Inline';
const TO18 = 'Package_TO_SOT_THT:TO-18-3';
const TO3 = 'Package_TO_SOT_THT:TO-3';

export const housings = {
  resistor: housing('Resistor_THT:R_Axial_DIN0207_L6.3mm_D2.5mm_P10.16mm_Horizontal', '1 2'),
  capacitor: housing('Capacitor_THT:C_Disc_D5.0mm_W2.5mm_P5.00mm', '1 2'),
  inductor: housing('Inductor_THT:L_Axial_L7.0mm_D3.3mm_P10.16mm_Horizontal_Fastron_MICC', '1 2'),
  trimmer: housing('Potentiometer_THT:Potentiometer_Bourns_3296W_Vertical', '1 T 2'),
  // Pad 1 of a diode is its cathode.
  do35: housing('Diode_THT:D_DO-35_SOD27_P7.62mm_Horizontal', '2 1'),
  do41: housing('Diode_THT:D_DO-41_SOD81_P10.16mm_Horizontal', '2 1'),
  to92EBC: housing(TO92, 'E B C'),
  to92CBE: housing(TO92, 'C B E'),
  to92SGD: housing(TO92, 'S G D'),
  to18EBC: housing(TO18, 'E B C'),
  to18SDG: housing(TO18, 'S D G'),
  to3BEC: housing(TO3, 'B E C'),
  to3GSD: housing(TO3, 'G S D'),
  to39KGA: housing('Package_TO_SOT_THT:TO-39-3', 'K G A'),
  to247GCE: housing('Package_TO_SOT_THT:TO-247-3_Vertical', 'G C E'),
  singleOpAmp: housing(DIP8, 'OS1 - + V- OS2 OUT V+'),
  quadOpAmp: housing(
    'Package_DIP:DIP-14_W7.62mm',
    'OUT - + V+ . . . . . . V-',
    '. . . V+ + - OUT . . . V-',
    '. . . V+ . . . OUT - + V-',
    '. . . V+ . . . . . . V- + - OUT',
  ),
  comparator: housing(DIP8, 'G + - V- . . OUT V+'),
  optocoupler: housing('Package_DIP:DIP-6_W7.62mm', 'A K . E C'),
  timer: housing(DIP8, 'GND TRIGGER OUTPUT RESET CONTROL THRESHOLD DISCHARGE VCC'),
};

/** The part with its footprint and pad numbers. Only a package of several gates shows the numbers. */
export function housed(entry: Entry, { footprint, gates }: Housing): Entry {
  const sections = gates.map((pads) =>
    Object.fromEntries(pads.flatMap((name, index) => (name ? [[name, `${index + 1}`]] : []))),
  );
  const pins = entry.pins.map((pin) => ({ ...pin, number: sections[0][pin.name] }));
  if (gates.length === 1) return { ...entry, pins, package: { footprint } };
  const numbered = pins.map((pin) => ({ ...pin, showNumber: pin.type !== 'power' }));
  return { ...entry, pins: numbered, package: { footprint, sections } };
}
