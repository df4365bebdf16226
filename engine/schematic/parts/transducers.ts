import { lamp, optocoupler, relay } from './figures/transducers.ts';
import { called, type Entry, inLibrary, needed, shown } from './kit.ts';
import { housed, housings } from './packages.ts';

// Relays, lamps and optocouplers, whose models are in the standard library.

const RELAY_SETTINGS = [
  needed('R_COIL', "The coil's resistance", 'Ω', '10'),
  needed('L_COIL', "The coil's inductance", 'H', '5m'),
  needed('I_PULL', 'Pull-in current', 'A', '35m'),
  needed('I_DROP', 'Drop-out current', 'A', '25m'),
  needed('T_MAKE', 'From pull-in or drop-out until the open contact closes', 's', '20m'),
  needed('T_BREAK', 'From pull-in or drop-out until the closed contact opens', 's', '10m'),
  needed('R_CLOSE', 'Resistance of a closed contact', 'Ω', '0.05'),
  needed('R_OPEN', 'Resistance of an open contact', 'Ω', '100MEG'),
];
const MATCH = needed('CONTACT_MATCH', "The second pole's times over the first's", '', '0.95');

function relayPart(name: string, poles: number): Entry {
  const figure = relay(poles);
  const description = `Relay, ${poles === 1 ? 'one changeover contact' : 'two changeover contacts'}, without bounce`;
  const pins = figure.pins.map((pin) => pin.name).join(' ');
  return called(name, description, 'U', figure, pins, poles === 1 ? RELAY_SETTINGS : [...RELAY_SETTINGS, MATCH]);
}

export const transducerParts = [
  ...inLibrary('MIX_MISC', [relayPart('Relay_SPDT_nb', 1), relayPart('Relay_DPDT_nb', 2)]),
  ...inLibrary('OPTO', [
    called('BULB', 'Filament lamp', 'X', lamp, '1 2', [
      shown(needed('VNOM', 'Rated voltage', 'V', '120')),
      shown(needed('PNOM', 'Rated power', 'W', '100')),
    ]),
    housed(
      called('A4N25', 'Optocoupler, transistor output', 'U', optocoupler, 'A K C E', [
        needed('REL_CTR', 'Current transfer ratio at 10 mA', '', '0.5'),
      ]),
      housings.optocoupler,
    ),
  ]),
];
