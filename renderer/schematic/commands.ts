import AscendIcon from '@mui/icons-material/ArrowUpwardRounded';
import FitIcon from '@mui/icons-material/FitScreenOutlined';
import RotateIcon from '@mui/icons-material/Rotate90DegreesCcwOutlined';
import type { Preferences } from '../../electron/bridge/requests.ts';
import { twoEndsOf } from '../../engine/schematic/edits/move.ts';
import { onPlacePart } from '../parts/placing.ts';
import { openPage } from '../projects/panels.ts';
import { useProject } from '../projects/store.ts';
import { editPlacedSymbol } from '../symbol-editor/placed-part.ts';
import type { Command } from '../workbench/commands.ts';
import { askAndAnnotate } from './annotating.ts';
import {
  copy,
  cut,
  deleteSelection,
  duplicate,
  moveWithoutWires,
  paste,
  reverse,
  selectAll,
  selectNet,
  turn,
} from './editing.ts';
import { activeEditor } from './editor.ts';
import { find } from './finding.ts';
import { ascend, descend } from './hierarchy.ts';
import { icons } from './icons.tsx';
import { markerCommands } from './marker-commands.ts';
import { editSelection } from './opening.ts';
import { pathToUse } from './paths.ts';
import { placeCommands } from './place-commands.ts';
import { showProperties } from './properties/panel.ts';
import { showPropertyTable } from './properties/table-dialog.tsx';
import { changeKey, rebound } from './rebinding.tsx';
import { followSignals } from './signals.ts';
import { activePage, followProject, keepPreferences, selectedItems, takeTool, useEditor } from './store.ts';
import { placingPart } from './tools/place.ts';
import { IDLE } from './tools/tool.ts';

type Entry = [id: string, label: string, keys: string, enabled: boolean, run: () => unknown, more?: Partial<Command>];

const ZOOM_STEP = 1.5;

function group(menu: Command['menu'], name: string, entries: Entry[]): Command[] {
  return entries.map(([id, label, keys, enabled, run, more]) => ({
    ...{ menu, group: name, id: `page.${id}`, label, enabled, run, keysAreLocal: true },
    ...(keys && { keys }),
    ...more,
  }));
}

async function editSymbol(): Promise<void> {
  const [item] = selectedItems();
  if (item?.kind === 'part') await editPlacedSymbol(item);
}

function editCommands(): Command[] {
  const { tool } = useEditor.getState();
  const items = tool.tool === 'select' ? selectedItems() : [];
  const hasItems = items.length > 0;
  const canTurn = hasItems || tool.tool === 'place';
  const design = useProject.getState().project?.design;
  const canReverse = items.some((item) => design && twoEndsOf(design, item));
  return [
    ...group('Edit', 'clipboard', [
      ['cut', 'Cut', 'Mod+X', hasItems, cut],
      ['copy', 'Copy', 'Mod+C', hasItems, copy],
      ['paste', 'Paste', 'Mod+V', true, () => paste()],
      ['duplicate', 'Duplicate', 'Mod+D', hasItems, duplicate],
      ['delete', 'Delete', 'Delete', hasItems, deleteSelection],
    ]),
    ...group('Edit', 'selecting', [
      ['select', 'Select', 'Escape', true, () => takeTool(IDLE), { icon: icons.select }],
      ['selectAll', 'Select All', 'Mod+A', true, selectAll],
      ['selectNet', 'Select Entire Net', '', items.some(({ kind }) => kind === 'wire'), selectNet],
      ['find', 'Find…', 'Mod+F', true, find, { keysAreLocal: false }],
    ]),
    ...group('Edit', 'turning', [
      ['rotate', 'Rotate', 'R', canTurn, () => turn('rotate'), { icon: RotateIcon }],
      ['mirrorH', 'Mirror Horizontally', 'H', canTurn, () => turn('horizontal')],
      ['mirrorV', 'Mirror Vertically', 'V', canTurn, () => turn('vertical')],
      ['reverse', 'Reverse Ends', '', canReverse, reverse],
      ['move', 'Move Without Wires', 'M', hasItems, moveWithoutWires],
    ]),
    ...group('Edit', 'properties', [
      ['properties', 'Properties…', 'Enter', true, editSelection],
      ['symbol', 'Edit Symbol…', '', items.length === 1 && items[0].kind === 'part', editSymbol],
      ['table', 'Property Table…', '', true, showPropertyTable],
      ['annotate', 'Annotate…', '', true, askAndAnnotate],
    ]),
  ];
}

function isInsideBlock(): boolean {
  const { project, paths } = useProject.getState();
  const page = activePage();
  const schematic = page && project?.design.schematics.find(({ pages }) => pages.includes(page));
  return Boolean(project && schematic && pathToUse(project.design, schematic.id, paths[page.id]).length > 0);
}

function viewCommands(): Command[] {
  const items = selectedItems();
  const { showsGrid } = useEditor.getState();
  const toggleGrid = (): void => useEditor.setState((state) => ({ showsGrid: !state.showsGrid }));
  return [
    ...group('View', 'properties', [['panel', 'Properties', '', true, showProperties]]),
    ...group('View', 'hierarchy', [
      ['descend', 'Descend Hierarchy', 'Shift+D', items.length === 1 && items[0].kind === 'block', descend],
      ['ascend', 'Ascend Hierarchy', 'Shift+A', isInsideBlock(), () => ascend(), { icon: AscendIcon }],
    ]),
    ...group('View', 'zoom', [
      ['zoomIn', 'Zoom In', 'I', true, () => activeEditor()?.zoom(ZOOM_STEP)],
      ['zoomOut', 'Zoom Out', 'O', true, () => activeEditor()?.zoom(1 / ZOOM_STEP)],
      ['zoomArea', 'Zoom Area', 'Z', true, () => takeTool({ tool: 'draw', figure: 'zoom', points: [] })],
      ['zoomFit', 'Zoom to Circuit', 'Home', true, () => activeEditor()?.fit('circuit'), { icon: FitIcon }],
      ['zoomAll', 'Zoom All', 'Shift+Home', true, () => activeEditor()?.fit('sheet')],
      ['grid', 'Grid', '', true, toggleGrid, { checked: showsGrid }],
    ]),
  ];
}

/** While the user works in a project, the page's commands take the place of the text editor's. */
export function withPageCommands(commands: Command[]): Command[] {
  if (!useProject.getState().isActive || !activePage()) return commands;
  const kept = commands.filter(({ group }) => group !== 'text');
  const keys = group('Tools', 'keys', [['keys', 'Change a Key…', '', true, changeKey]]);
  const own = [...editCommands(), ...viewCommands(), ...placeCommands(), ...markerCommands(), ...keys];
  return [...kept, ...own.map(rebound)];
}

export function installSchematic(preferences: Preferences['pages']): void {
  keepPreferences(preferences);
  followProject();
  followSignals();
  onPlacePart((definition) => {
    const page = activePage();
    if (!page) return;
    openPage(page.id);
    takeTool(placingPart(definition));
  });
}
