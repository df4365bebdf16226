import { COUPLING, controlledSwitchPart, RESISTOR, SETTING, transformerTemplate } from './analog.ts';
import { coreTransformer, potentiometer } from './figures/passives.ts';
import * as figures from './figures/semiconductors.ts';
import { type Entry, inLibrary, modelName, needed, part, shown } from './kit.ts';
import { housed, housings } from './packages.ts';
import { type PrimitiveType, primitives } from './primitives.ts';

/** A part with a default model, which is there to be copied and changed. */
function generic(type: PrimitiveType, model: string, suffix = '', changes: Partial<Entry> = {}): Entry {
  const entry = { ...primitives[type](model), ...changes };
  return { ...entry, name: model + suffix, description: `${entry.description}, generic` };
}

function bipolars(type: 'NPN' | 'PNP' | 'LPNP'): Entry[] {
  const model = `Qbreak${type[0]}`;
  const withSubstrate = {
    ...figures.bipolarWithSubstrate(type === 'NPN' ? 'N' : 'P'),
    template: 'Q^@REFDES %C %B %E [%S] @MODEL &AREA',
  };
  if (type === 'LPNP') return [generic(type, model)];
  return [generic(type, model), generic(type, model, '3'), generic(type, model, '4', withSubstrate)];
}

function mosfets(polarity: figures.Polarity): Entry[] {
  const [type, model] = [`${polarity}MOS` as const, `Mbreak${polarity}`];
  const template = primitives[type](model).template.replace('%S %S', '%S %B');
  const withBulk = { ...figures.mosfet(polarity, 'pin'), template };
  const depletion = generic(type, `${model}D`, '', {
    ...figures.mosfet(polarity, 'source', 'depletion'),
    description: `${polarity}-channel depletion MOSFET`,
  });
  return [
    generic(type, model, '', withBulk),
    generic(type, model, '3'),
    generic(type, model, '4', withBulk),
    depletion,
  ];
}

const POTENTIOMETER = 'RT^@REFDES %1 %T {(@VALUE)*(1-(@SET))+1m}\\nRB^@REFDES %T %2 {(@VALUE)*(@SET)+1m}';

export const breakoutParts = inLibrary('BREAKOUT', [
  generic('RES', 'Rbreak'),
  generic('CAP', 'Cbreak'),
  generic('IND', 'Lbreak'),
  generic('CORE', 'Kbreak'),
  housed(part('POT', 'Potentiometer', 'R', potentiometer, POTENTIOMETER, [RESISTOR.value, SETTING]), housings.trimmer),
  part(
    'XFRM_NONLINEAR',
    'Transformer on a magnetic core',
    'TX',
    coreTransformer,
    `${transformerTemplate('TURNS')} @MODEL`,
    [
      modelName('Kbreak'),
      shown(needed('L1_TURNS', 'Turns of the primary')),
      shown(needed('L2_TURNS', 'Turns of the secondary')),
      COUPLING,
    ],
  ),
  generic('D', 'Dbreak'),
  generic('D', 'DbreakZ', '', { ...figures.zener, description: 'Zener diode' }),
  generic('D', 'Dbreak', 'CR', { ...figures.currentRegulator, description: 'Current-regulator diode' }),
  generic('D', 'Dbreak', 'VV', { ...figures.varactor, description: 'Varactor diode' }),
  generic('D', 'Dbreak', 'W', { ...figures.varactor, description: 'Varactor diode' }),
  ...bipolars('NPN'),
  ...bipolars('PNP'),
  ...bipolars('LPNP'),
  generic('NJF', 'JbreakN'),
  generic('PJF', 'JbreakP'),
  generic('GASFET', 'Bbreak'),
  ...mosfets('N'),
  ...mosfets('P'),
  generic('NIGBT', 'ZbreakN'),
  controlledSwitchPart('Sbreak', 'V'),
  controlledSwitchPart('Wbreak', 'I'),
]);
