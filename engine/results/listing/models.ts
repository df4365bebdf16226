import type { ModelsReport } from '../reports.ts';
import { modelValue } from './numbers.ts';
import { fitColumns, type Page } from './page.ts';

type ListedModel = ModelsReport['models'][number];

const NAME_WIDTH = 12;
/** Where the decimal points of a column stand. */
const POINT_AT = 5;
/** The types that say more than their family's name does. */
const POLARITY = /^(L?PNP|NPN|[NP]JF|[NP]MOS)$/;

function widthOf({ name }: ListedModel): number {
  return Math.max(16, name.length + 1);
}

function alignedOnPoint(value: number | undefined): string {
  if (value === undefined) return '';
  const text = modelValue(value);
  const point = text.includes('.') ? text.indexOf('.') : text.length;
  return ' '.repeat(Math.max(1, POINT_AT - point)) + text;
}

/** Every model's parameters, each model's order kept: a new name goes after the one that it follows there. */
function parameterNames(models: ListedModel[]): string[] {
  const names: string[] = [];
  for (const { parameters } of models) {
    let next = 0;
    for (const [name] of parameters) {
      if (!names.includes(name)) names.splice(next, 0, name);
      next = Math.max(next, names.indexOf(name) + 1);
    }
  }
  return names;
}

/** A column for each model and a row for each parameter. */
export function printModels(page: Page, { models }: ModelsReport): void {
  for (const group of fitColumns(models, page.style.width - NAME_WIDTH - 3, widthOf)) {
    const row = (cell: (model: ListedModel) => string): string =>
      group.map((model) => cell(model).padEnd(widthOf(model))).join('');
    const indent = ' '.repeat(NAME_WIDTH + 3);
    page.skip();
    page.line(indent + row(({ name }) => name));
    if (group.some(({ type }) => POLARITY.test(type))) page.line(indent + row(({ type }) => type));
    for (const name of parameterNames(group)) {
      const valueIn = ({ parameters }: ListedModel): number | undefined =>
        parameters.find(([own]) => own === name)?.[1];
      page.line(name.padStart(NAME_WIDTH) + row((model) => alignedOnPoint(valueIn(model))));
    }
    page.skip();
  }
}
