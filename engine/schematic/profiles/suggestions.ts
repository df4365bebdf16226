import { definitionOf, propertiesOf, propertyValue, referenceOf, TEMPLATE } from '../components.ts';
import { allPages, type Design, findSchematic, itemsOf } from '../design.ts';
import { isConnector } from '../part-definition.ts';
import type { Suggestions } from './fields.ts';

const byName = new Intl.Collator('en', { numeric: true, sensitivity: 'base' }).compare;

/** The names in a design that a profile's fields may want. */
export function suggestionsFrom(design: Design): Record<Suggestions, string[]> {
  const pages = findSchematic(design, design.root)?.pages ?? [];
  const parts = pages.flatMap((page) => itemsOf(page, 'part'));
  const sorted = (names: string[]): string[] => [...new Set(names)].sort(byName);
  const sources = (letter: string): string[] =>
    sorted(parts.filter((part) => propertyValue(design, part, TEMPLATE).startsWith(`${letter}^`)).map(referenceOf));
  const nets = [
    ...pages.flatMap((page) => itemsOf(page, 'alias')).map(({ name }) => name),
    ...parts
      .filter((part) => isConnector(definitionOf(design, part)))
      .map((part) => propertyValue(design, part, 'NAME')),
  ];
  const parameters = allPages(design)
    .flatMap((page) => itemsOf(page, 'part'))
    .filter((part) => definitionOf(design, part).role === 'parameters')
    .flatMap((part) => propertiesOf(design, part).filter(({ added }) => added));
  return {
    voltageSources: sources('V'),
    currentSources: sources('I'),
    sources: [...sources('V'), ...sources('I')],
    parameters: sorted(parameters.map(({ name }) => name)),
    outputs: sorted(nets.filter((name) => name !== '0' && !name.includes('[')).map((name) => `V(${name})`)),
  };
}
