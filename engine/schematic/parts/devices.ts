import { arrow, rectangle } from '../../drawing/pen.ts';
import * as amplifiers from './figures/amplifiers.ts';
import { adorned, type Figure, legend, pin, TINT } from './figures/figure.ts';
import { variableCapacitor } from './figures/passives.ts';
import * as figures from './figures/semiconductors.ts';
import { sensingPair } from './figures/sources.ts';
import { timedSwitch } from './figures/switches.ts';
import { called, type Entry, inLibrary, needed, part, SIMULATION_ONLY, shown } from './kit.ts';
import { type Housing, housed, housings } from './packages.ts';
import { type PrimitiveType, primitives } from './primitives.ts';

// The parts whose models are in the standard library, libraries/nom.lib.

function discrete(type: PrimitiveType, name: string, description: string, housing?: Housing, look?: Figure): Entry {
  const entry = { ...primitives[type](name), ...look, description };
  return housing ? housed(entry, housing) : entry;
}

const diodes = [
  discrete('D', 'D1N4148', 'Switching diode, 100 V', housings.do35),
  discrete('D', 'D1N914', 'Switching diode, 100 V', housings.do35),
  discrete('D', 'D1N3940', 'Small rectifier diode'),
  discrete('D', 'D1N4001', 'Rectifier diode, 1 A, 50 V', housings.do41),
  discrete('D', 'D1N4002', 'Rectifier diode, 1 A, 100 V', housings.do41),
  discrete('D', 'D1N4004', 'Rectifier diode, 1 A, 400 V', housings.do41),
  discrete('D', 'D1N4007', 'Rectifier diode, 1 A, 1000 V', housings.do41),
  discrete('D', 'D1N750', 'Zener diode, 4.7 V', housings.do35, figures.zener),
  discrete('D', 'D1N751', 'Zener diode, 5.1 V', housings.do35, figures.zener),
  discrete('D', 'D02CZ5_1', 'Zener diode, 5.1 V', undefined, figures.zener),
];

const bipolars = [
  discrete('NPN', 'Q2N2222', 'NPN transistor, 30 V, 800 mA', housings.to18EBC),
  discrete('NPN', 'Q2N3904', 'NPN transistor, 40 V, 200 mA', housings.to92EBC),
  discrete('NPN', 'QBC548B', 'NPN transistor, 30 V, 100 mA', housings.to92CBE),
  discrete('NPN', 'BC107', 'NPN transistor, 45 V, 100 mA', housings.to18EBC),
  discrete('NPN', 'MPS3709', 'NPN transistor, 30 V, 30 mA', housings.to92EBC),
  discrete('PNP', 'Q2N2907A', 'PNP transistor, 60 V, 600 mA', housings.to18EBC),
  discrete('PNP', 'Q2N3906', 'PNP transistor, 40 V, 200 mA', housings.to92EBC),
];

const darlingtons = [
  called('Q2N6059', 'NPN Darlington transistor, 100 V, 12 A', 'Q', figures.darlington('N'), 'C B E'),
  called('Q2N6052', 'PNP Darlington transistor, 100 V, 12 A', 'Q', figures.darlington('P'), 'C B E'),
].map((entry) => housed(entry, housings.to3BEC));

const thyristors = [
  housed(called('2N1595', 'Thyristor (SCR), 50 V, 1.6 A', 'X', figures.thyristor, 'A G K'), housings.to39KGA),
  called('SCR', 'Thyristor, from its data sheet', 'X', figures.thyristor, 'A G K', [
    needed('VDRM', 'Forward breakover voltage', 'V', '400'),
    needed('VRRM', 'Reverse breakdown voltage', 'V', '400'),
    needed('IDRM', 'Leakage at VDRM', 'A', '10u'),
    needed('IH', 'Holding current', 'A', '6m'),
    needed('DVDT', 'Rate of rise that fires it', 'V/s', '500MEG'),
    needed('IGT', 'Gate trigger current', 'A', '5m'),
    needed('VGT', 'Gate trigger voltage', 'V', '0.75'),
    needed('VTM', 'On-state voltage at ITM', 'V', '1.7'),
    needed('ITM', 'On-state current', 'A', '25'),
    needed('TON', 'Turn-on time', 's', '1u'),
    needed('TOFF', 'Turn-off time', 's', '15u'),
  ]),
];

const SUPPLIED = '+ - V+ V- OUT';

const opAmps = [
  housed(
    called('uA741', 'Op-amp, general purpose', 'U', amplifiers.opAmpWithOffsetPins, SUPPLIED),
    housings.singleOpAmp,
  ),
  housed(called('LF411', 'Op-amp, JFET inputs', 'U', amplifiers.opAmpWithOffsetPins, SUPPLIED), housings.singleOpAmp),
  housed(called('LM324', 'Op-amp, quad, single supply', 'U', amplifiers.opAmp, SUPPLIED), housings.quadOpAmp),
  housed(
    called('LM111', 'Comparator, open collector', 'U', amplifiers.comparatorWithGround, `${SUPPLIED} G`),
    housings.comparator,
  ),
  called('OPAMP5', 'Op-amp, from its data sheet', 'U', amplifiers.opAmp, SUPPLIED, [
    needed('GAIN', 'Open-loop gain', '', '200k'),
    needed('GBW', 'Gain-bandwidth product', 'Hz', '1MEG'),
    needed('SLEW', 'Slew rate', 'V/s', '0.5MEG'),
    needed('POLE2', 'Second pole', 'Hz', '3MEG'),
    needed('VOS', 'Input offset', 'V', '0'),
    needed('IB', 'Bias current, inward', 'A', '0'),
    needed('RIN', 'Input resistance', 'Ω', '1G'),
    needed('CMRR', 'Common-mode rejection, as a ratio', '', '100k'),
    needed('ROUT', 'Output resistance', 'Ω', '75'),
    needed('ISC', 'Short-circuit current', 'A', '25m'),
    needed('IQ', 'Supply current', 'A', '1m'),
    needed('VHIGH', 'How near the output comes to V+', 'V', '1'),
    needed('VLOW', 'How near the output comes to V-', 'V', '1'),
  ]),
];

const idealOpAmp = part(
  'OPAMP',
  'Ideal op-amp, with no supply pins',
  'U',
  amplifiers.idealOpAmp,
  'E^@REFDES %OUT 0 VALUE {LIMIT((@GAIN)*V(%+,%-),@VNEG,@VPOS)}',
  [
    needed('GAIN', 'Open-loop gain', '', '1E6'),
    needed('VPOS', 'Highest output', 'V', '15'),
    needed('VNEG', 'Lowest output', 'V', '-15'),
  ],
);

function timed(name: string, action: 'closes' | 'opens', moment: string): Entry {
  const entry = called(name, `Switch that ${action} at a given time`, 'U', timedSwitch(action), '1 2', [
    shown(needed(moment, `When it ${action}`, 's', '0')),
    needed('TTRAN', 'How long it takes', 's', '1u'),
    needed('RCLOSED', 'Resistance when closed', 'Ω', '0.01'),
    needed('ROPEN', 'Resistance when open', 'Ω', '1MEG'),
  ]);
  const [model, ...settings] = entry.properties;
  return { ...entry, properties: [{ ...model, display: 'hidden' }, ...settings] };
}

function controlledImpedance(letter: 'Y' | 'Z', noun: string): Entry {
  const element = sensingPair('V', [rectangle(3, -13, 17, 13, TINT), legend(10, 0, letter, 9)]);
  const look = adorned(element, arrow(-12, 0, 1, 0, 4), [pin('REF', 30, 0, 'right', 13)]);
  return called(`${letter}X`, `Voltage-controlled ${noun}: a multiple of what is on pin REF`, 'X', look, '1 2 REF 3 4');
}

const miscellany = [
  timed('Sw_tClose', 'closes', 'TCLOSE'),
  timed('Sw_tOpen', 'opens', 'TOPEN'),
  controlledImpedance('Y', 'admittance'),
  controlledImpedance('Z', 'impedance'),
  called('POLYCAP', 'Capacitor of C0 + C1·V + C2·V²', 'C', variableCapacitor, '1 2', [
    shown(needed('C0', 'Capacitance at 0 V', 'F', '1u')),
    shown(needed('C1', 'Linear term', 'F/V', '0')),
    shown(needed('C2', 'Quadratic term', 'F/V²', '0')),
  ]),
  called('TABLECAP', "Capacitor that follows a varactor's law", 'C', variableCapacitor, '1 2', [
    shown(needed('C4', 'Capacitance at 4 V', 'F', '1p')),
    needed('M', 'Grading exponent', '', '0.5'),
    needed('VJ', 'Junction potential', 'V', '1'),
  ]),
];

const TIMER_PINS = amplifiers.timer.pins.map(({ name }) => name).join(' ');
const timers = ['555D', '555C', 'NE555', '555'].map((name) =>
  housed(called(name, name === '555C' ? 'Timer, CMOS' : 'Timer', 'X', amplifiers.timer, TIMER_PINS), housings.timer),
);

const CORES = [
  ['K3019PL_3C8', 'Ferrite pot core, 30 × 19 mm'],
  ['KRM8PL_3C8', 'Ferrite RM8 core'],
  ['K502T300_3C8', 'Ferrite ring core, 29 mm'],
  ['K528T500_3C8', 'Ferrite ring core, 38 mm'],
];

export const deviceParts = [
  ...inLibrary('ANALOG', [idealOpAmp], SIMULATION_ONLY),
  ...inLibrary('DIODE', diodes),
  ...inLibrary('BIPOLAR', bipolars),
  ...inLibrary('DARLNGTN', darlingtons),
  ...inLibrary('JFET', [
    discrete('NJF', 'J2N3819', 'N-channel JFET, 25 V', housings.to92SGD),
    discrete('NJF', 'J2N4393', 'N-channel JFET switch, 40 V', housings.to18SDG),
  ]),
  ...inLibrary('PWRMOS', [
    discrete('NMOS', 'IRF150', 'N-channel power MOSFET, 100 V, 38 A', housings.to3GSD),
    discrete('PMOS', 'IRF9140', 'P-channel power MOSFET, 100 V, 18 A', housings.to3GSD),
  ]),
  ...inLibrary('IGBT', [
    housed(
      called('IRG4PH50UD', 'IGBT with reverse diode, 1200 V, 24 A', 'Z', figures.igbt, 'C G E'),
      housings.to247GCE,
    ),
  ]),
  ...inLibrary('THYRISTR', thyristors),
  ...inLibrary('OPAMP', opAmps),
  ...inLibrary('ANL_MISC', timers),
  ...inLibrary('ANL_MISC', miscellany, SIMULATION_ONLY),
  ...inLibrary(
    'MAGNETIC',
    CORES.map(([name, about]) => discrete('CORE', name, about)),
  ),
];
