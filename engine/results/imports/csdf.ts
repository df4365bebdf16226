import {
  CUT_SHORT,
  type Imported,
  type ImportedSweep,
  kindNamed,
  labelOf,
  NumberList,
  rowWidth,
  signalNamed,
  splitAtRestarts,
} from './imported.ts';

export function isCsdf(text: string): boolean {
  return /^#H\b/im.test(text.slice(0, 4096));
}

function bare(name: string): string {
  return name.replace(/^"(.*)"$/, '$1');
}

/** NaN is a value too, as Sumac writes it; a word is not. */
function numberOf(text: string | undefined): number | undefined {
  const value = text ? Number(text) : Number.NaN;
  return Number.isNaN(value) && !/^[-+]?nan$/i.test(text ?? '') ? undefined : value;
}

/** Values are read by their place, since writers number them in different ways. False at the first bad point. */
function readPoints(text: string, complex: boolean, width: number, into: NumberList): boolean {
  for (const [, point] of text.matchAll(/#C([^#]*)/gi)) {
    const [x, , ...items] = point.trim().split(/\s+/);
    const parts = items.flatMap((item) => item.split(':')[0].split('/', complex ? 2 : 1));
    const row = [x, ...parts].map(numberOf);
    if (row.length !== width || row.includes(undefined)) return false;
    for (const value of row) into.push(value ?? Number.NaN);
  }
  return true;
}

function readSection(text: string, into: Imported): void {
  const namesAt = text.search(/^\s*#N/im);
  const pointsAt = text.search(/^\s*#[C;]/im);
  if (namesAt < 0 || pointsAt < namesAt) {
    into.damage = CUT_SHORT;
    return;
  }
  const pairs = [...text.slice(0, namesAt).matchAll(/(\w+)\s*=\s*'([^'\r\n]*)'/g)];
  const field = (key: string): string => pairs.find((pair) => pair[1].toUpperCase() === key)?.[2] ?? '';
  const signals = [...text.slice(namesAt, pointsAt).matchAll(/'([^']*)'/g)].map(([, name]) => signalNamed(bare(name)));
  const complex = /^Y/i.test(field('COMPLEXVALUES'));
  const width = rowWidth({ signals, complex });
  const list = new NumberList();
  const isClosed = text.includes('#;', pointsAt);
  // Without the closing mark, the last number may have lost digits.
  const points = text.slice(pointsAt, isClosed ? undefined : text.search(/\s\S*$/));
  if (!readPoints(points, complex, width, list) || !isClosed) into.damage = CUT_SHORT;

  const kind = kindNamed(field('ANALYSIS'));
  const isNoise = !complex && signals.some(({ name }) => /ONOISE/i.test(name));
  const sweep: ImportedSweep = {
    kind: isNoise ? 'noise' : kind,
    sweep: signalNamed(bare(field('SWEEPVAR'))),
    signals,
    complex,
    label: labelOf(field('SUBTITLE')),
    temperature: numberOf(field('TEMPERATURE')),
    rows: list.rows(width),
  };
  into.title ||= field('TITLE');
  for (const part of kind === 'dc' ? splitAtRestarts(sweep) : [sweep]) into.sweeps.push(part);
}

/** The Common Simulation Data Format, which `.PROBE/CSDF` writes. */
export function readCsdf(text: string): Imported {
  const imported: Imported = { title: '', sweeps: [] };
  for (const section of text.split(/^#H\b/im).slice(1)) readSection(section, imported);
  return imported;
}
