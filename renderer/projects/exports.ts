import { pageSvg } from '../../engine/drawing/page.ts';
import { palettes } from '../../engine/drawing/palette.ts';
import { assemblyOf } from '../../engine/schematic/board/assembly.ts';
import { billOfMaterials } from '../../engine/schematic/board/bill-of-materials.ts';
import { kicadNetlist } from '../../engine/schematic/board/kicad-netlist.ts';
import { type Design, findPage, schematicOfPage } from '../../engine/schematic/design.ts';
import { type NetlistOptions, netlistOf, textOfLines } from '../../engine/schematic/netlister/netlist.ts';
import type { Problem } from '../../engine/schematic/problems.ts';
import { projectName, withoutExtension } from '../../engine/schematic/profiles/paths.ts';
import { host } from '../bridge/host.ts';
import { nameOf } from '../bridge/paths.ts';
import { useSymbolStyle } from '../parts/symbol-style.ts';
import type { Command } from '../workbench/commands.ts';
import { ask, notify } from '../workbench/dialogs.tsx';
import { chooseFiles } from '../workbench/file-dialog.tsx';
import { pick } from '../workbench/picker.tsx';
import { showProblem } from './problems.ts';
import { useProject } from './store.ts';

interface Export {
  text: string;
  /** Follows the project's name, in the name that is suggested. */
  ending: string;
  problems?: Problem[];
}

type Exporter = (design: Design, name: string) => Export | undefined | Promise<Export | undefined>;

const NETLIST_FORMS: { label: string; detail: string; options: NetlistOptions }[] = [
  { label: 'Flat', detail: "A child's parts are written once for each use", options: {} },
  { label: 'Hierarchical', detail: 'Each child schematic is a .SUBCKT', options: { form: 'hierarchical' } },
  { label: 'Subcircuit, expanded', detail: 'This schematic as one flat .SUBCKT', options: { asSubcircuit: true } },
  {
    label: 'Subcircuit, descending',
    detail: 'This schematic and its children as .SUBCKTs',
    options: { asSubcircuit: true, form: 'hierarchical' },
  },
  {
    label: 'Subcircuit, alone',
    detail: 'Calls its children without defining them',
    options: { asSubcircuit: true, form: 'hierarchical', descend: false },
  },
];

const spiceNetlist: Exporter = async (design, name) => {
  const { options } = (await pick('The form of the netlist', NETLIST_FORMS)) ?? {};
  if (!options) return undefined;
  const root = options.asSubcircuit ? schematicOfPage(design, useProject.getState().activePage ?? 0)?.id : undefined;
  const { lines, problems } = netlistOf(design, { ...options, root });
  return { text: `* ${name}\n${textOfLines(lines)}`, ending: options.asSubcircuit ? '.sub' : '.net', problems };
};

const partsList: Exporter = (design) => {
  const assembly = assemblyOf(design);
  const problems = assembly.problems.filter(({ severity }) => severity === 'error');
  return { text: billOfMaterials(assembly), ending: '-bom.csv', problems };
};

const boardNetlist: Exporter = (design, name) => ({ ...kicadNetlist(assemblyOf(design), name), ending: '-kicad.net' });

const pagePicture: Exporter = (design) => {
  const page = findPage(design, useProject.getState().activePage ?? 0);
  const ending = `-${page?.name.replace(/[^\p{L}\p{N}]+/gu, '-')}.svg`;
  return page && { text: pageSvg(design, page, useSymbolStyle.getState(), palettes.light), ending };
};

/** Says whether to go on. */
async function acceptsProblems([first, ...others]: Problem[]): Promise<boolean> {
  if (!first) return true;
  const more = others.length > 0 ? ` And ${others.length} more.` : '';
  const answer = await ask('Export as it is?', `${first.message} ${first.cure ?? ''}${more}`, ['Export', 'Show Me']);
  if (answer === 'Show Me') showProblem(first);
  return answer === 'Export';
}

async function exportWith(exporter: Exporter): Promise<void> {
  const { path, project } = useProject.getState();
  const made = path && project && (await exporter(project.design, projectName(path)));
  if (!path || !made || !(await acceptsProblems(made.problems ?? []))) return;
  const [target] = await chooseFiles('save', withoutExtension(path) + made.ending, 'Export');
  if (!target) return;
  const written = await host.request('exportText', { path: target, text: made.text });
  if (written.ok) notify(`${nameOf(target)} has been written.`, 'info');
  else notify(written.message);
}

export function exportCommands(): Command[] {
  const shared = { menu: 'File', group: 'export', enabled: useProject.getState().project !== undefined } as const;
  return [
    { ...shared, id: 'export.netlist', label: 'Create Netlist…', run: () => exportWith(spiceNetlist) },
    { ...shared, id: 'export.bom', label: 'Export Bill of Materials…', run: () => exportWith(partsList) },
    { ...shared, id: 'export.kicad', label: 'Export KiCad Netlist…', run: () => exportWith(boardNetlist) },
    { ...shared, id: 'export.svg', label: 'Export Page as SVG…', run: () => exportWith(pagePicture) },
  ];
}
