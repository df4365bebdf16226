import { pinsOf } from '../../../../engine/schematic/components.ts';
import { emptyDesign } from '../../../../engine/schematic/design.ts';
import { addItem, placePart } from '../../../../engine/schematic/edits/items.ts';
import { upright } from '../../../../engine/schematic/geometry.ts';
import { netlistOf, textOfLines } from '../../../../engine/schematic/netlister/netlist.ts';
import { bundledPart } from '../../../../engine/schematic/parts/catalogue.ts';

/** The netlist of one part, whose pins are in order on the nets named; `-` leaves one open. */
export function placed(part, nets = '', properties = {}) {
  const design = emptyDesign();
  const [page] = design.schematics[0].pages;
  const id = placePart(
    design,
    page.id,
    typeof part === 'string' ? bundledPart(part) : part,
    upright({ x: 300, y: 300 }),
  );
  Object.assign(page.items[id].properties, properties);
  const names = nets.split(' ');
  for (const [index, { at }] of pinsOf(design, page.items[id]).entries()) {
    if (names[index] === '0') placePart(design, page.id, bundledPart('0'), upright(at));
    else if (names[index] !== '-') addItem(design, page.id, { kind: 'alias', at, name: names[index] });
  }
  return textOfLines(netlistOf(design).lines);
}
