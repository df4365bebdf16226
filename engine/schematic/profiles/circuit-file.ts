// A design and one of its profiles as the text that the simulator reads, and the way back from its lines.
import type { Diagnostic } from '../../text/diagnostics.ts';
import { type Design, findPage, type Id, schematicOfPage } from '../design.ts';
import { allMarkers } from '../edits/markers.ts';
import { netlistOf, type SchematicNetlist } from '../netlister/netlist.ts';
import type { Reading } from '../netlister/signals.ts';
import type { Site } from '../problems.ts';
import { analysisLines, fileLines, probeLines } from './commands.ts';
import { mistakesIn, type Setting } from './mistakes.ts';
import { newProfile, type Profile } from './profile.ts';
import type { Project } from './project.ts';
import { SECTIONS } from './sections.ts';

/** A diagnostic that may lead to the drawing, or to a profile's settings, in place of a line of text. */
export interface ProjectProblem extends Diagnostic {
  sites?: Site[];
  setting?: Setting;
  /** The page or the profile, by name. */
  where?: string;
}

interface Line {
  text: string;
  site?: Site;
  setting?: Setting;
}

export interface CircuitFile {
  design: Design;
  profile: Profile;
  netlist: SchematicNetlist;
  lines: Line[];
  text: string;
  /** Those of the design and of the profile. It is not fit to run while any is an error. */
  problems: ProjectProblem[];
  /** What each marker measures, by its id. */
  readings: Map<Id, Reading>;
}

/** Stands in while a project has no profile. */
export const BIAS_PROFILE: Profile = { ...newProfile('bias', []), id: '', analysis: 'bias' };

const AMMETER_NOTE = "* The 0 V sources named VX... measure the currents into subcircuits' pins.";

const runnable = new WeakMap<Design, SchematicNetlist>();

/** With the ammeters that make every pin's current readable. It is worked out once for each state of a design. */
export function runnableNetlist(design: Design): SchematicNetlist {
  const netlist = runnable.get(design) ?? netlistOf(design, { ammeters: true });
  runnable.set(design, netlist);
  return netlist;
}

/** Every schematic has a PAGE1, so the name alone serves only while there is one schematic. */
export function pageTitle(design: Design, page: Id): string {
  const name = findPage(design, page)?.name ?? '';
  return design.schematics.length > 1 ? `${schematicOfPage(design, page)?.name}: ${name}` : name;
}

export function designProblems(design: Design, { problems }: SchematicNetlist): ProjectProblem[] {
  return problems.map((problem) => ({
    ...problem,
    where: problem.sites[0] && pageTitle(design, problem.sites[0].page),
  }));
}

function profileProblems(profile: Profile): ProjectProblem[] {
  return mistakesIn(profile).map(({ section, field, message }) => ({
    severity: 'error',
    message: `${field.label}, in ${section === 'options' ? 'Options' : SECTIONS[section].title}: ${message}`,
    setting: section,
    where: `Profile ${profile.name}`,
  }));
}

function markerReadings(design: Design, { signals }: SchematicNetlist): Map<Id, Reading> {
  const readings = new Map<Id, Reading>();
  for (const { page, marker } of allMarkers(design)) {
    const reading = signals.ofMarker(page, marker);
    if (reading) readings.set(marker.id, reading);
  }
  return readings;
}

/** `title` names the project. `nom.lib`, which also stands for the global libraries, is searched after all others. */
export function circuitFileOf(
  title: string,
  { design, files }: Project,
  profile: Profile,
  netlist = runnableNetlist(design),
): CircuitFile {
  const readings = markerReadings(design, netlist);
  const marked = [...readings.values()].flatMap(
    ({ terms, signal }) => signal ?? terms.flatMap(({ signals }) => signals),
  );
  const lines: Line[] = [
    { text: `${title}: ${profile.name}`.replace(/\s+/g, ' ') },
    { text: '* Sumac writes this file anew from the schematic and the profile.' },
    { text: '' },
    ...fileLines([...profile.files, ...files]),
    ...analysisLines(profile),
    ...probeLines(profile, marked),
    { text: '' },
    ...(netlist.lines.some(({ text }) => /^VX\S+ \S+ \$\$/.test(text)) ? [{ text: AMMETER_NOTE }] : []),
    ...netlist.lines,
    { text: '' },
    { text: '.LIB "nom.lib"' },
    ...netlist.aliases,
    { text: '.END' },
  ];
  const text = lines.map((line) => `${line.text}\n`).join('');
  const problems = [...designProblems(design, netlist), ...profileProblems(profile)];
  return { design, profile, netlist, lines, text, problems, readings };
}

/** The simulator says `R_R1` where the drawing says `R1`. */
function inSchematicNames(text: string, { aliases }: SchematicNetlist): string {
  return text.replace(/\b[A-Z]_[\w$]+/g, (name) => {
    const alias = aliases.find((line) => line.text.startsWith(`${name} `));
    return alias ? alias.text.slice(name.length + 1, alias.text.indexOf('(')) : name;
  });
}

/** Leads what the simulator says of the file, read under the name `path`, back to where its line came from. */
export function traceBack(diagnostic: Diagnostic, file: CircuitFile, path: string): ProjectProblem {
  const { place, severity } = diagnostic;
  const message = inSchematicNames(diagnostic.message, file.netlist);
  const cure = diagnostic.cure && inSchematicNames(diagnostic.cure, file.netlist);
  if (place?.file !== path) return { severity, message, cure, place };
  const { site, setting } = file.lines[place.line - 1] ?? {};
  if (site) return { severity, message, cure, sites: [site], where: pageTitle(file.design, site.page) };
  return { severity, message, cure, setting, where: setting && `Profile ${file.profile.name}` };
}
