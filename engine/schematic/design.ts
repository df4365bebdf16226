import { z } from 'zod';
import { shapeSchema } from '../drawing/shapes.ts';
import { coordinateSchema, placementSchema, positionSchema } from './geometry.ts';
import { displaySchema, floatSchema, partDefinitionSchema, pinTypeSchema, sideSchema } from './part-definition.ts';

// A design is plain data. Coordinates are whole hundredths of an inch, with y downward.

/** Names one schematic, page or item for as long as it exists. No two things in a design share one. */
const id = z.int().positive();
export type Id = number;

/** Where and how a reference or a property's value is shown. What is absent is left to the drawing. */
const labelSchema = z.object({
  display: displaySchema.optional(),
  /** How far the user has moved the text from where the drawing would put it, along the page's axes. */
  offset: positionSchema.optional(),
  vertical: z.boolean().optional(),
});
export type Label = z.infer<typeof labelSchema>;

const component = {
  id,
  ...placementSchema.shape,
  /** `R1`, or `R?` while not yet numbered, without the section's letter. Empty on a connector. */
  reference: z.string(),
  /** Those set on this one, which override the definition's. Case is kept, and ignored when reading. */
  properties: z.record(z.string(), z.string()),
  /** By property name in capitals; the reference's is `REFERENCE`. */
  labels: z.record(z.string(), labelSchema),
};

const pinSettingsSchema = z.object({ defaultNet: z.string().optional(), float: floatSchema.optional() });
export type PinSettings = z.infer<typeof pinSettingsSchema>;

/** A placed symbol: a device, a pseudo-part, or a power, ground, off-page or port connector. */
const partSchema = z.object({
  kind: z.literal('part'),
  ...component,
  /** A key of the design's `definitions`. */
  definition: z.string(),
  /** Which gate of its package this is, from 0. Absent unless the package has several. */
  section: z.int().nonnegative().optional(),
  /** By pin name. */
  pins: z.record(z.string(), pinSettingsSchema).optional(),
});
export type Part = z.infer<typeof partSchema>;

const blockPinSchema = z.object({
  name: z.string().min(1),
  side: sideSchema,
  /** The distance along that side, from its top or left end. */
  offset: coordinateSchema,
  type: pinTypeSchema.optional(),
});
export type BlockPin = z.infer<typeof blockPinSchema>;

/** One use of a child schematic: a rectangle with its top left corner at the origin and pins on its outline. */
const blockSchema = z.object({
  kind: z.literal('block'),
  ...component,
  schematic: id,
  width: coordinateSchema,
  height: coordinateSchema,
  pins: z.array(blockPinSchema),
});
export type Block = z.infer<typeof blockSchema>;

/**
 * One straight piece. It joins every pin and wire end that lies on it; two that only cross are not joined.
 * Junction dots are not stored: one is drawn wherever three or more ends meet.
 */
const wireSchema = z.object({
  kind: z.literal('wire'),
  id,
  from: positionSchema,
  to: positionSchema,
  /** A bus joins only buses and bus pins. */
  bus: z.boolean().optional(),
});
export type Wire = z.infer<typeof wireSchema>;

/** Names the wire, bus or pin that `at` lies on. */
const aliasSchema = z.object({
  kind: z.literal('alias'),
  id,
  at: positionSchema,
  name: z.string(),
  /** How far the text has been moved from its usual place beside `at`. */
  offset: positionSchema.optional(),
  vertical: z.boolean().optional(),
});
export type Alias = z.infer<typeof aliasSchema>;

const noConnectSchema = z.object({ kind: z.literal('no-connect'), id, at: positionSchema });
export type NoConnect = z.infer<typeof noConnectSchema>;

/** The slanted stroke from a bus to a wire, from the origin to one grid step right and down. It joins nothing. */
const busEntrySchema = z.object({ kind: z.literal('bus-entry'), id, ...placementSchema.shape });

const markerSchema = z.object({
  kind: z.literal('marker'),
  id,
  /** The tip: on a wire or pin for a voltage, on a pin for a current, on a part's body for a power. */
  ...placementSchema.shape,
  measure: z.enum(['voltage', 'current', 'power']),
  form: z.enum(['db', 'phase', 'group-delay', 'real', 'imaginary']).optional(),
  /** The blocks that lead from the root to the use of this page that is measured. */
  path: z.array(id),
  /** The part whose power, or whose pin's current, is measured. */
  part: id.optional(),
  /** On the minus marker of a differential pair: the plus marker. */
  minusOf: id.optional(),
  hidden: z.boolean().optional(),
  color: z.string().optional(),
});
export type Marker = z.infer<typeof markerSchema>;

/** A note or a piece of artwork. The shape is in the item's own coordinates. */
const graphicSchema = z.object({ kind: z.literal('graphic'), id, ...placementSchema.shape, shape: shapeSchema });
export type Graphic = z.infer<typeof graphicSchema>;

export const itemSchema = z.discriminatedUnion('kind', [
  partSchema,
  blockSchema,
  wireSchema,
  aliasSchema,
  noConnectSchema,
  busEntrySchema,
  markerSchema,
  graphicSchema,
]);
export type Item = z.infer<typeof itemSchema>;
/** What has a reference, properties and pins. */
export type Component = Part | Block;

const titleBlockSchema = z.object({
  title: z.string(),
  author: z.string(),
  organization: z.string(),
  number: z.string(),
  revision: z.string(),
  date: z.string(),
});
export type TitleBlock = z.infer<typeof titleBlockSchema>;

const pageSchema = z.object({
  id,
  name: z.string(),
  width: coordinateSchema.positive(),
  height: coordinateSchema.positive(),
  /** Absent on a page that has none. */
  titleBlock: titleBlockSchema.optional(),
  /** By id, which is also the order they are drawn in. */
  items: z.record(z.string(), itemSchema),
  /** The bias labels that have been moved or hidden, by the signal that they show. */
  biasLabels: z
    .record(z.string(), z.object({ offset: positionSchema.optional(), hidden: z.boolean().optional() }))
    .optional(),
});
export type Page = z.infer<typeof pageSchema>;

const schematicSchema = z.object({ id, name: z.string(), pages: z.array(pageSchema).min(1) });
export type Schematic = z.infer<typeof schematicSchema>;

/** The shape alone. `inconsistencyOf` checks that what is referred to exists. */
export const designSchema = z.object({
  nextId: id,
  root: id,
  schematics: z.array(schematicSchema).min(1),
  /** A copy of each definition in use, so that the design stands without its libraries. */
  definitions: z.record(z.string(), partDefinitionSchema),
  /** The properties to try, in order, as a part's template. PSPICETEMPLATE alone when absent. */
  templateNames: z.array(z.string()).optional(),
});
export type Design = z.infer<typeof designSchema>;

/** The blocks that lead from the root to one use of a schematic. Empty for the root. */
export type Path = readonly Id[];

export const PAGE_SIZES = {
  A: { width: 1100, height: 850 },
  B: { width: 1700, height: 1100 },
  C: { width: 2200, height: 1700 },
  D: { width: 3400, height: 2200 },
  E: { width: 4400, height: 3400 },
  A4: { width: 1170, height: 830 },
  A3: { width: 1650, height: 1170 },
  A2: { width: 2340, height: 1650 },
  A1: { width: 3310, height: 2340 },
  A0: { width: 4680, height: 3310 },
} as const;

export function emptyPage(id: Id, name: string): Page {
  const titleBlock = { title: '', author: '', organization: '', number: '', revision: '', date: '' };
  return { id, name, ...PAGE_SIZES.A, titleBlock, items: {} };
}

export function emptyDesign(): Design {
  const schematic = { id: 1, name: 'SCHEMATIC1', pages: [emptyPage(2, 'PAGE1')] };
  return { nextId: 3, root: schematic.id, schematics: [schematic], definitions: {} };
}

export function findSchematic(design: Design, id: Id): Schematic | undefined {
  return design.schematics.find((schematic) => schematic.id === id);
}

export function schematicOfPage(design: Design, page: Id): Schematic | undefined {
  return design.schematics.find(({ pages }) => pages.some(({ id }) => id === page));
}

export function findPage(design: Design, id: Id): Page | undefined {
  return allPages(design).find((page) => page.id === id);
}

export function allPages(design: Design): Page[] {
  return design.schematics.flatMap(({ pages }) => pages);
}

export function itemsOf<Kind extends Item['kind']>(page: Page, kind: Kind): Extract<Item, { kind: Kind }>[] {
  return Object.values(page.items).filter((item): item is Extract<Item, { kind: Kind }> => item.kind === kind);
}

export function isComponent(item: Item | undefined): item is Component {
  return item?.kind === 'part' || item?.kind === 'block';
}
