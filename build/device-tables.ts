// `npm run docs`: writes the parameter tables of docs/devices.md from the devices' definitions.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { modelKinds } from '../engine/devices/catalogue.ts';
import { type ModelKind, type Parameter, temperatureParameters } from '../engine/devices/parameters.ts';

const devicesPage = join(import.meta.dirname, '../docs/devices.md');

/** The page marks where the tables of a model type go, and those of the parameters that many types share. */
const MARKED = /(<!-- parameters: (\w+) -->\n).*?(<!-- end -->)/gs;
const SHARED = 'temperature';

type Row = [name: string, parameter: Parameter];

function defaultOf({ default: value, derived }: Parameter): string {
  if (derived) return derived;
  if (value === Infinity) return '∞';
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e5);
  return isPlain ? String(value) : value.toExponential().replace('e+', 'e');
}

function table(rows: Row[]): string {
  const lines = rows.map(([name, parameter]) => {
    const names = [name, ...(parameter.aliases ?? [])].join(', ');
    const cells = [names, parameter.about, defaultOf(parameter), parameter.unit];
    return `| ${cells.map((cell) => cell.replace(/[|*]/g, '\\$&')).join(' | ')} |`;
  });
  return ['| Parameter | Meaning | Default | Unit |', '| --- | --- | --- | --- |', ...lines].join('\n');
}

function hasRow({ parameters }: ModelKind, [name, parameter]: Row): boolean {
  return JSON.stringify(parameters[name]) === JSON.stringify(parameter);
}

/** Marks each parameter that has terms for length, width and their product, and leaves those terms out. */
function foldBinned(rows: Row[]): Row[] {
  const names = new Set(rows.map(([name]) => name));
  const termsOf = (name: string): string[] => ['L', 'W', 'P'].map((prefix) => prefix + name);
  const binned = new Set([...names].filter((name) => termsOf(name).every((term) => names.has(term))));
  const terms = new Set([...binned].flatMap(termsOf));
  return rows
    .filter(([name]) => !terms.has(name))
    .map(([name, parameter]) => [binned.has(name) ? `${name} †` : name, parameter]);
}

/** What all the kinds of a type have alike is listed once, and then what each kind adds. */
function tablesOf(kinds: ModelKind[]): string[] {
  if (kinds.length === 0) return [];
  const isCommon = (row: Row): boolean => kinds.every((kind) => hasRow(kind, row));
  const hasTemperature = Object.entries(temperatureParameters).every(isCommon);
  const common = Object.entries(kinds[0].parameters).filter(isCommon);
  const blocks = [table(common.filter(([name]) => !(hasTemperature && name in temperatureParameters)))];
  if (hasTemperature) blocks.push('The [temperature parameters](#temperature) apply too.');
  for (const { title, parameters } of kinds) {
    const own = Object.entries(parameters).filter((row) => !isCommon(row));
    if (own.length > 0) blocks.push(`### ${title}`, table(foldBinned(own)));
  }
  return blocks;
}

/** The page with its tables written anew. */
export function withTables(page: string, kinds: ModelKind[] = modelKinds): string {
  const unlisted = new Set(kinds);
  const written = page.replace(MARKED, (_, opening: string, type: string, closing: string) => {
    const ofType = kinds.filter(({ types }) => (types as string[]).includes(type));
    for (const kind of ofType) unlisted.delete(kind);
    const blocks = type === SHARED ? [table(Object.entries(temperatureParameters))] : tablesOf(ofType);
    return `${opening}\n${[...blocks, closing].join('\n\n')}`;
  });
  const [missing] = unlisted;
  if (missing) throw new Error(`The page lacks <!-- parameters: ${missing.types[0]} --> and its <!-- end -->.`);
  return written;
}

export function readPage(): string {
  return readFileSync(devicesPage, 'utf8').replaceAll('\r\n', '\n');
}

if (import.meta.main) writeFileSync(devicesPage, withTables(readPage()));
