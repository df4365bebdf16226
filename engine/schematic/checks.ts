import { GRID } from '../drawing/shapes.ts';
import { listNames } from '../text/spelling.ts';
import { type Definitions, definitionOf, IMPLEMENTATION, propertyValue, referenceOf } from './components.ts';
import type { Hierarchy } from './connectivity/hierarchy.ts';
import { busName, fieldName } from './connectivity/names.ts';
import { type LocalNet, type SchematicNets, siteOfPin } from './connectivity/schematic-nets.ts';
import { armsOf, isOpen, type Wiring } from './connectivity/wiring.ts';
import { type Component, isComponent, itemsOf, type Page, type Schematic } from './design.ts';
import { pointKey, toPage } from './geometry.ts';
import { isConnector } from './part-definition.ts';
import type { Problems } from './problems.ts';

// The checks that need no simulation model.

function checkReferences(design: Definitions, { pages }: Schematic, problems: Problems): void {
  const placed = pages.flatMap((page) =>
    Object.values(page.items)
      .filter(isComponent)
      .filter((component) => component.kind === 'block' || !isConnector(definitionOf(design, component)))
      .map((component) => ({ component, site: { page: page.id, item: component.id } })),
  );
  const isNumbered = ({ reference }: Component): boolean => reference !== '' && !reference.includes('?');
  for (const { component, site } of placed.filter((each) => !isNumbered(each.component))) {
    problems.error(
      `${referenceOf(component) || 'A part'} has no number yet.`,
      [site],
      'Annotate the design, or type a reference.',
    );
  }
  const numbered = placed.filter(({ component }) => isNumbered(component));
  for (const alike of Map.groupBy(numbered, ({ component }) => fieldName(component.reference).toUpperCase()).values()) {
    if (alike.length === 1) continue;
    const { reference } = alike[0].component;
    const sites = alike.map(({ site }) => site);
    const sections = alike.map(({ component }) => (component.kind === 'part' ? component.section : undefined));
    const kinds = alike.map(({ component }) =>
      ['PART', IMPLEMENTATION].map((name) => propertyValue(design, component, name)),
    );
    if (sections.includes(undefined) || new Set(sections).size < alike.length) {
      problems.error(
        `${alike.length} parts have the reference ${reference}.`,
        sites,
        'Annotate the design, or rename one.',
      );
    } else if (new Set(kinds.map((kind) => kind.join().toUpperCase())).size > 1) {
      problems.error(`The gates of ${reference} are different parts.`, sites, 'Give each kind a package of its own.');
    }
  }
}

function checkWires(page: Page, wiring: Wiring, problems: Problems): void {
  for (const { id, name, at } of itemsOf(page, 'alias').filter((alias) => !wiring.islandOf.has(alias.id))) {
    const cure = `Move its lower left corner onto a ${busName(name) ? 'bus' : 'wire'}.`;
    problems.warn(`The alias ${name} names nothing.`, [{ page: page.id, item: id, at }], cure);
  }
  const entryEnds = itemsOf(page, 'bus-entry').flatMap((entry) => [entry.at, toPage({ x: GRID, y: GRID }, entry)]);
  const marks = [...itemsOf(page, 'marker'), ...itemsOf(page, 'no-connect')].map(({ at }) => at);
  const purposes = new Set([...entryEnds, ...marks].map(pointKey));
  for (const joint of wiring.joints) {
    const { at, bus, wires } = joint;
    if (bus || wires.length === 0 || armsOf(joint) > 1 || purposes.has(pointKey(at))) continue;
    if (wiring.islandOf.get(wires[0].id)?.aliases.length) continue;
    const sites = [{ page: page.id, item: wires[0].id, at }];
    if (wiring.wiresAt(at, true).length === 0)
      problems.warn('A wire ends on nothing.', sites, 'Connect it, name it or delete it.');
    else
      problems.warn('A wire touches a bus, which does not join them.', sites, "Give it a member's name as an alias.");
  }
  for (const wired of [...wiring.pins.values()].flat().filter(({ pin }) => !pin.hidden)) {
    const { component, pin, hasNoConnect } = wired;
    const name = `Pin ${pin.name} of ${referenceOf(component) || 'a connector'}`;
    const sites = [siteOfPin(page.id, wired)];
    if (hasNoConnect && wired.island.pins.length > 1)
      problems.warn(`${name} has a no-connect mark, but is connected.`, sites);
    if (component.kind === 'block' && isOpen(wired) && !hasNoConnect) {
      problems.warn(`${name} is not connected.`, sites, 'Wire it, or put a no-connect mark on it.');
    }
  }
}

function checkNet({ labels, pins }: LocalNet, { wirings }: SchematicNets, problems: Problems): void {
  if (labels.length === 1 && labels[0].kind === 'off-page' && pins.length < 2) {
    problems.warn(`No other off-page connector is named ${labels[0].name}.`, [labels[0].site]);
  }
  const outputs = pins.filter(({ pin, component }) => pin.type === 'output' && component.kind === 'part');
  if (outputs.length < 2) return;
  const names = listNames(outputs.map(({ component, pin }) => `${referenceOf(component)}:${pin.name}`));
  const sites = outputs.flatMap((wired) =>
    [...wirings].flatMap(([page, wiring]) => (wiring.pins.has(wired.component.id) ? siteOfPin(page, wired) : [])),
  );
  problems.warn(`The outputs ${names} are wired together.`, sites);
}

function checkNames({ nets }: SchematicNets, problems: Problems): void {
  const labels = nets.flatMap((net) => net.labels.map((label) => ({ ...label, net })));
  for (const alike of Map.groupBy(labels, ({ name }) => name.toUpperCase()).values()) {
    // The root's aliases join the power symbols of their name later.
    if (alike.every(({ net }) => net === alike[0].net) || alike.some(({ kind }) => kind === 'power')) continue;
    const sites = alike.map(({ site }) => site);
    problems.warn(
      `${alike[0].name} names different nets on different pages.`,
      sites,
      'To join them, use off-page connectors.',
    );
  }
}

/** Checks the drawing of each schematic that the hierarchy uses. */
export function checkDrawing(design: Definitions, { occurrences }: Hierarchy, problems: Problems): void {
  for (const [{ schematic, local }] of Map.groupBy(occurrences, ({ schematic }) => schematic).values()) {
    checkReferences(design, schematic, problems);
    checkNames(local, problems);
    for (const net of local.nets) checkNet(net, local, problems);
    for (const page of schematic.pages) checkWires(page, local.wirings.get(page.id) as Wiring, problems);
  }
}
