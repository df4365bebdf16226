import { allPages, type Marker } from '../../engine/schematic/design.ts';
import { deleteAllMarkers, setAllMarkersHidden } from '../../engine/schematic/edits/markers.ts';
import { activeProfile } from '../profiles/commands.ts';
import { editDesign } from '../projects/store.ts';
import type { Command } from '../workbench/commands.ts';
import { pick } from '../workbench/picker.tsx';
import { icons } from './icons.tsx';
import { showsBias, takeTool, useEditor } from './store.ts';
import type { MarkState } from './tools/tool.ts';

const SHARED = { menu: 'Markers', enabled: true, keysAreLocal: true } as const;
const FORMS = {
  db: 'dB Magnitude',
  phase: 'Phase',
  'group-delay': 'Group Delay',
  real: 'Real Part',
  imaginary: 'Imaginary Part',
} as const;
const NAMES = { voltage: 'Voltage', current: 'Current', power: 'Power' };
const DIGITS = [2, 3, 4, 5, 6, 7, 8];

function marker(id: string, label: string, state: Omit<MarkState, 'tool'>, more: Partial<Command>): Command {
  return {
    ...SHARED,
    group: 'markers',
    id: `marker.${id}`,
    label,
    run: () => takeTool({ tool: 'mark', ...state }),
    ...more,
  };
}

function advancedMarkers(): Command[] {
  const enabled = activeProfile()?.analysis === 'ac';
  return (Object.keys(FORMS) as (keyof typeof FORMS)[]).flatMap((form) =>
    (['voltage', 'current'] as const).map((measure) =>
      marker(`${form}.${measure}`, `${FORMS[form]} of ${NAMES[measure]}`, { measure, form }, { group: 'ac', enabled }),
    ),
  );
}

function biasSwitch(measure: Marker['measure']): Command {
  return {
    ...SHARED,
    group: 'bias',
    id: `marker.bias.${measure}`,
    label: `Bias ${NAMES[measure]} Display`,
    icon: icons[`${measure}Bias`],
    checked: showsBias(measure),
    run: () => useEditor.setState(({ bias }) => ({ bias: { ...bias, [measure]: !showsBias(measure) } })),
  };
}

async function chooseDigits(): Promise<void> {
  const choices = DIGITS.map((digits) => ({ label: `${digits} digits`, digits }));
  const chosen = await pick('Digits of bias values', choices);
  if (chosen) useEditor.setState({ biasDigits: chosen.digits });
}

function resetBiasLabels(): void {
  editDesign('Reset Bias Labels', (design) => {
    for (const page of allPages(design)) delete page.biasLabels;
  });
}

export function markerCommands(): Command[] {
  const all = { ...SHARED, group: 'all' };
  const hide = (label: string, hidden: boolean) => () =>
    editDesign(label, (design) => setAllMarkersHidden(design, hidden));
  return [
    marker('voltage', 'Voltage Level', { measure: 'voltage' }, { icon: icons.voltageMarker, keys: 'K' }),
    marker('pair', 'Voltage Differential', { measure: 'voltage', isPair: true }, { icon: icons.differentialMarker }),
    marker('current', 'Current Into Pin', { measure: 'current' }, { icon: icons.currentMarker, keys: 'Shift+K' }),
    marker('power', 'Power Dissipation', { measure: 'power' }, { icon: icons.powerMarker }),
    ...advancedMarkers(),
    { ...all, id: 'marker.show', label: 'Show All', run: hide('Show Markers', false) },
    { ...all, id: 'marker.hide', label: 'Hide All', run: hide('Hide Markers', true) },
    { ...all, id: 'marker.delete', label: 'Delete All', run: () => editDesign('Delete Markers', deleteAllMarkers) },
    ...(['voltage', 'current', 'power'] as const).map(biasSwitch),
    { ...SHARED, group: 'bias', id: 'marker.bias.digits', label: 'Bias Digits…', run: chooseDigits },
    { ...SHARED, group: 'bias', id: 'marker.bias.reset', label: 'Reset Bias Labels', run: resetBiasLabels },
  ];
}
