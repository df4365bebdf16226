import { definitionOf, IMPLEMENTATION, propertyValue, referenceOf } from '../../engine/schematic/components.ts';
import { type Design, findSchematic, type Item } from '../../engine/schematic/design.ts';
import { showSpot } from '../projects/panels.ts';
import { currentDesign, useProject } from '../projects/store.ts';
import { type Choice, pick } from '../workbench/picker.tsx';
import { pathToUse } from './paths.ts';

function choiceOf(design: Design, item: Item): Choice | undefined {
  if (item.kind === 'alias') return { label: item.name, detail: 'net' };
  if (item.kind === 'graphic' && item.shape.kind === 'text') return { label: item.shape.text, detail: 'text' };
  if (item.kind === 'block') return { label: item.reference, detail: findSchematic(design, item.schematic)?.name };
  if (item.kind !== 'part') return undefined;
  if (item.reference === '') return { label: propertyValue(design, item, 'NAME'), detail: 'net' };
  const values = ['VALUE', IMPLEMENTATION].map((name) => propertyValue(design, item, name));
  const words = new Set([...values, ...Object.values(item.properties), definitionOf(design, item).name]);
  return { label: referenceOf(item), detail: [...words].filter(Boolean).join('  ') };
}

/** Finds a part by its reference or values, a net by its name, or a note, on any page. */
export async function find(): Promise<void> {
  const design = currentDesign();
  if (!design) return;
  const choices = design.schematics.flatMap((schematic) =>
    schematic.pages.flatMap((page) =>
      Object.values(page.items).flatMap((item) => {
        const choice = choiceOf(design, item);
        return choice ? [{ ...choice, hint: `${schematic.name}: ${page.name}`, schematic, page, item }] : [];
      }),
    ),
  );
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const found = await pick(
    'Find a part, net or text',
    choices.sort((one, other) => compare(one.label, other.label)),
  );
  if (!found) return;
  const path = pathToUse(design, found.schematic.id, useProject.getState().paths[found.page.id]);
  showSpot({ page: found.page.id, path, items: [found.item.id] });
}
