// A window's plots as a picture, and its traces as a table, in a file or on the clipboard.
import { palettes } from '../../engine/drawing/palette.ts';
import { plotShapes } from '../../engine/drawing/plot.ts';
import { toSvg } from '../../engine/drawing/svg.ts';
import { host } from '../bridge/host.ts';
import { colors } from '../workbench/colors.ts';
import { frontPage, notify } from '../workbench/dialogs.tsx';
import { chooseFiles } from '../workbench/file-dialog.tsx';
import { pick } from '../workbench/picker.tsx';
import { currentMode } from '../workbench/preferences.ts';
import { type Scene, sceneOf } from './content.ts';
import { legendRows } from './legend-rows.ts';
import type { Subject } from './store.ts';
import { tableOf } from './tables.ts';

const FORMATS = [
  { format: 'png', label: 'PNG', detail: 'A picture' },
  { format: 'svg', label: 'SVG', detail: 'A drawing, sharp at any size' },
  { format: 'csv', label: 'CSV', detail: 'A table of every point in view' },
] as const;

/** Dots of the PNG to a pixel of the screen. */
const SHARPNESS = 2;

function svgOf({ pictures, contents }: Scene): string {
  const mode = currentMode();
  const traces = legendRows(contents)
    .filter(({ pens }) => pens.length > 0)
    .map(({ name, detail, pens }) => ({ name: `${name} ${detail}`.trim(), pen: pens[0] }));
  const notes = contents.flatMap(({ figures }) => figures.map(([name, value]) => ({ name: `${name} ${value}` })));
  const { shapes, area } = plotShapes({ pictures, legend: [...traces, ...notes], gridColor: colors[mode].grid });
  return toSvg(shapes, palettes[mode], area);
}

async function pngOf(scene: Scene): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgOf(scene))}`;
  await image.decode();
  const width = SHARPNESS * scene.pictures[0].size.width;
  const canvas = new OffscreenCanvas(width, Math.round((width * image.height) / image.width));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function exportPlot(subject: Subject): Promise<void> {
  const { format } = (await pick('Export as', [...FORMATS])) ?? {};
  const scene = sceneOf(subject);
  if (!scene || !format) return;
  const suggestion = subject.path.replace(/(\.\w+)?$/, `-plot.${format}`);
  const [path] = await chooseFiles('save', suggestion, `Export as ${format.toUpperCase()}`);
  if (!path) return;
  const makers = {
    png: async () => new Uint8Array(await (await pngOf(scene)).arrayBuffer()),
    svg: () => svgOf(scene),
    // Without the mark, Excel reads the file in the system's code page.
    csv: async () => `\ufeff${await tableOf(subject, scene, ',')}`,
  };
  const saved = await host.request('saveExport', { path, content: await makers[format]() });
  if (!saved.ok) notify(saved.message);
}

/** A table is copied with tabs, which spreadsheets paste into cells. */
export async function copyPlot(subject: Subject): Promise<void> {
  const { format } = (await pick('Copy as', [...FORMATS])) ?? {};
  const scene = sceneOf(subject);
  // Only the window that has the focus may write to the clipboard.
  const { navigator, ClipboardItem } = frontPage().defaultView ?? window;
  if (!scene || !format) return;
  if (format === 'png') await navigator.clipboard.write([new ClipboardItem({ 'image/png': await pngOf(scene) })]);
  else await navigator.clipboard.writeText(format === 'svg' ? svgOf(scene) : await tableOf(subject, scene, '\t'));
}
