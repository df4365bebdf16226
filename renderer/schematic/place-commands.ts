import { bundledPart } from '../../engine/schematic/parts/catalogue.ts';
import { showParts } from '../parts/panel.ts';
import type { Command } from '../workbench/commands.ts';
import { askForAlias, askForBlock, askForConnector, askForPin } from './asking.tsx';
import { icons } from './icons.tsx';
import { takeTool } from './store.ts';
import { placingBusEntry, placingPart } from './tools/place.ts';
import type { DrawState } from './tools/tool.ts';

type Entry = Pick<Command, 'id' | 'label' | 'keys' | 'icon' | 'run'>;

function part(id: string, label: string, keys: string, name: string): Entry {
  return { id, label, keys, run: () => takeTool(placingPart(bundledPart(name))) };
}

function figure(id: DrawState['figure'], label: string, keys?: string): Entry {
  return { id, label, keys, run: () => takeTool({ tool: 'draw', figure: id, points: [] }) };
}

function spot(id: 'junction' | 'no-connect' | 'note', label: string, keys: string, icon: Entry['icon']): Entry {
  return { id, label, keys, icon, run: () => takeTool({ tool: 'spot', puts: id }) };
}

/** The keys are Capture's. Those of the common parts are LTspice's, where Capture leaves them free. */
const GROUPS: Record<string, Entry[]> = {
  parts: [
    { id: 'part', label: 'Part…', keys: 'P', icon: icons.part, run: showParts },
    { ...part('resistor', 'Resistor', 'R', 'R'), icon: icons.resistor },
    { ...part('capacitor', 'Capacitor', 'C', 'C'), icon: icons.capacitor },
    part('inductor', 'Inductor', 'L', 'L'),
    part('diode', 'Diode', 'D', 'D1N4148'),
    part('transistor', 'NPN Transistor', 'Q', 'Q2N2222'),
    part('source', 'DC Voltage Source', 'V', 'VDC'),
  ],
  wiring: [
    { id: 'wire', label: 'Wire', keys: 'W', icon: icons.wire, run: () => takeTool({ tool: 'wire', bus: false }) },
    { id: 'bus', label: 'Bus', keys: 'B', icon: icons.bus, run: () => takeTool({ tool: 'wire', bus: true }) },
    spot('junction', 'Junction', 'J', icons.junction),
    { id: 'busEntry', label: 'Bus Entry', keys: 'E', run: () => takeTool(placingBusEntry()) },
    { id: 'alias', label: 'Net Alias…', keys: 'N', icon: icons.alias, run: askForAlias },
    { ...part('ground', 'Ground', 'G', '0'), icon: icons.ground },
    { id: 'power', label: 'Power…', keys: 'F', icon: icons.power, run: () => askForConnector('power') },
    { id: 'offPage', label: 'Off-Page Connector…', icon: icons.offPage, run: () => askForConnector('off-page') },
    spot('no-connect', 'No Connect', 'X', icons.noConnect),
  ],
  hierarchy: [
    { id: 'block', label: 'Hierarchical Block…', icon: icons.block, run: askForBlock },
    { id: 'port', label: 'Hierarchical Port…', icon: icons.port, run: () => askForConnector('port') },
    { id: 'pin', label: 'Hierarchical Pin…', run: askForPin },
  ],
  artwork: [
    spot('note', 'Text', 'T', icons.text),
    figure('line', 'Line'),
    figure('rectangle', 'Rectangle'),
    figure('ellipse', 'Ellipse'),
    figure('arc', 'Arc'),
    figure('polyline', 'Polyline', 'Y'),
  ],
};

export function placeCommands(): Command[] {
  return Object.entries(GROUPS).flatMap(([group, entries]) =>
    entries.map((entry) => ({
      ...entry,
      id: `place.${entry.id}`,
      menu: 'Place',
      group,
      enabled: true,
      keysAreLocal: true,
    })),
  );
}
