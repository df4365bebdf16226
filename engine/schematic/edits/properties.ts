import { definitionOf, propertyKey, sectionLetter, TEMPLATE } from '../components.ts';
import { type Component, type Design, type Id, isComponent, type Label, type PinSettings } from '../design.ts';
import { isConnector, type PartDefinition } from '../part-definition.ts';
import { dropUnusedDefinitions, keepDefinition } from './definitions.ts';
import { pageToEdit } from './sheet.ts';
import { tidyWires } from './tidy.ts';

function componentToEdit(design: Design, page: Id, id: Id): Component {
  const item = pageToEdit(design, page).items[id];
  if (!isComponent(item)) throw new Error(`There is no part or block ${id} on page ${page}.`);
  return item;
}

function storedName({ properties }: Component, name: string): string | undefined {
  return Object.keys(properties).find((own) => propertyKey(own) === propertyKey(name));
}

/** On a package of several gates, `U2C` also chooses the gate. */
function setReference(design: Design, component: Component, typed: string): void {
  component.reference = typed;
  if (component.kind === 'block' || component.section === undefined) return;
  const [, reference, letters] = /^(.*[\d?])([A-Z]+)$/i.exec(typed) ?? [];
  const sections = definitionOf(design, component).package?.sections ?? [];
  const section = sections.findIndex((_, index) => sectionLetter(index) === letters?.toUpperCase());
  if (section >= 0) Object.assign(component, { reference, section });
}

/** Why the property cannot be set, if it cannot. */
export function refusalOfProperty(design: Design, component: Component, name: string): string | undefined {
  if (!/^\p{L}/u.test(name.trim())) return "A property's name starts with a letter.";
  if (propertyKey(name) !== TEMPLATE || component.kind === 'block') return undefined;
  const { templateEditable, template } = definitionOf(design, component);
  return templateEditable || template === '' ? undefined : "This part's template can be changed only in its symbol.";
}

/** Sets or adds a property, or sets the reference, unless `refusalOfProperty` is against it. */
export function setProperty(design: Design, page: Id, id: Id, name: string, value: string): void {
  const component = componentToEdit(design, page, id);
  if (refusalOfProperty(design, component, name)) return;
  if (propertyKey(name) === 'REFERENCE') setReference(design, component, value.trim());
  else component.properties[storedName(component, name) ?? name.trim()] = value;
  // The name decides whether a connector meets wires or buses.
  const namesNet = component.kind === 'part' && isConnector(definitionOf(design, component));
  if (namesNet) tidyWires(design, pageToEdit(design, page));
}

/** Deletes a property that the user added; one of the definition's goes back to its first value. */
export function removeProperty(design: Design, page: Id, id: Id, name: string): void {
  const component = componentToEdit(design, page, id);
  const stored = storedName(component, name);
  if (stored === undefined) return;
  delete component.properties[stored];
  const given = component.kind === 'part' ? definitionOf(design, component).properties : [];
  const key = propertyKey(name);
  if (!given.some((property) => propertyKey(property.name) === key)) delete component.labels[key];
}

/** The settings with the changes made. A change to `undefined` removes a setting. */
function changed<Settings extends object>(settings: Settings | undefined, changes: Settings): Settings {
  const entries = Object.entries({ ...settings, ...changes }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Settings;
}

/** Changes how a property, or the `Reference`, is shown. */
export function setLabel(design: Design, page: Id, id: Id, name: string, changes: Label): void {
  const { labels } = componentToEdit(design, page, id);
  labels[propertyKey(name)] = changed(labels[propertyKey(name)], changes);
}

export function setPinSettings(design: Design, page: Id, id: Id, pin: string, changes: PinSettings): void {
  const part = componentToEdit(design, page, id);
  if (part.kind === 'part') part.pins = { ...part.pins, [pin]: changed(part.pins?.[pin], changes) };
}

/** Gives parts another symbol, or a newer version of theirs. They keep their references and their own properties. */
export function replaceDefinition(design: Design, page: Id, ids: Iterable<Id>, definition: PartDefinition): void {
  const key = keepDefinition(design, definition);
  const gates = definition.package?.sections?.length ?? 0;
  for (const id of ids) {
    const part = componentToEdit(design, page, id);
    if (part.kind !== 'part') continue;
    part.definition = key;
    if (gates < 2) delete part.section;
    else part.section = Math.min(part.section ?? 0, gates - 1);
    if (definition.prefix === '') part.reference = '';
    else part.reference ||= `${definition.prefix}?`;
  }
  dropUnusedDefinitions(design);
  tidyWires(design, pageToEdit(design, page));
}
