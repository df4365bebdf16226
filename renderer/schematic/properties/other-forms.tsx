import type { ReactNode } from 'react';
import { boxAround } from '../../../engine/drawing/bounds.ts';
import { LINE_WIDTH, type Shape, TEXT_SIZE } from '../../../engine/drawing/shapes.ts';
import {
  emptyPage,
  type Graphic,
  type Item,
  PAGE_SIZES,
  type Page,
  type TitleBlock,
} from '../../../engine/schematic/design.ts';
import { addItem } from '../../../engine/schematic/edits/items.ts';
import { pageToEdit } from '../../../engine/schematic/edits/sheet.ts';
import { centerOf } from '../canvas/viewport.ts';
import { readingOf } from '../describing.ts';
import { seatOn } from '../hits.ts';
import type { Scene } from '../scene.ts';
import { useSignals } from '../signals.ts';
import { editPage } from '../store.ts';
import { ChoiceRow, Heading, TextRow } from './fields.tsx';
import { retype } from './in-place.tsx';

const TITLE_FIELDS: Record<keyof TitleBlock, string> = {
  title: 'Title',
  author: 'Author',
  organization: 'Organization',
  number: 'Number',
  revision: 'Revision',
  date: 'Date',
};
/** Each can be read on light and on dark paper. */
const COLORS = {
  usual: 'Usual',
  '#d6454f': 'Red',
  '#c47f0a': 'Amber',
  '#1f9d63': 'Green',
  '#3d7fe8': 'Blue',
  '#a05fd6': 'Purple',
};
const TEXT_SIZES = [7, 9, 11, 14, 18, 24, 36];
const LINE_WIDTHS = [0.5, 1, 2, 3];

function changePage(label: string, change: (page: Page) => unknown): void {
  editPage(label, (design, page) => void change(pageToEdit(design, page)));
}

export function PageForm({ page }: { page: Page }): ReactNode {
  const { width, height, titleBlock } = page;
  const sizes = Object.entries(PAGE_SIZES);
  const size = sizes.find(([, each]) => each.width === width && each.height === height)?.[0];
  const named = sizes.map(([name, each]) => [name, `${name} ${each.width / 100}×${each.height / 100}″`]);
  return (
    <>
      <Heading title={page.name}>Select a part to see its properties.</Heading>
      <ChoiceRow
        label="Page size"
        value={size ?? 'own'}
        choices={{ ...Object.fromEntries(named), ...(!size && { own: `${width / 100} × ${height / 100}″` }) }}
        onChoose={(name) => changePage('Page Size', (draft) => Object.assign(draft, PAGE_SIZES[name as 'A']))}
      />
      <ChoiceRow
        label="Title block"
        value={titleBlock ? 'shown' : 'none'}
        choices={{ shown: 'Shown', none: 'None' }}
        onChoose={(choice) =>
          changePage('Title Block', (draft) => {
            if (choice === 'none') delete draft.titleBlock;
            else draft.titleBlock = emptyPage(page.id, '').titleBlock;
          })
        }
      />
      {titleBlock &&
        (Object.keys(TITLE_FIELDS) as (keyof TitleBlock)[]).map((field) => (
          <TextRow
            key={field}
            label={TITLE_FIELDS[field]}
            value={titleBlock[field]}
            onAccept={(text) =>
              changePage('Title Block', (draft) => Object.assign(draft.titleBlock ?? {}, { [field]: text }))
            }
          />
        ))}
    </>
  );
}

function numbered(numbers: number[], own: number): Record<string, string> {
  // A key that looks like a whole number would be listed before the others.
  return Object.fromEntries([...numbers, own].map((number) => [number.toFixed(2), `${number}`]));
}

export function GraphicForm({ graphic: { id, shape } }: { graphic: Graphic }): ReactNode {
  function restyle(changes: Record<string, unknown>): void {
    const entries = Object.entries({ ...shape, ...changes }).filter(([, value]) => value && value !== 'usual');
    changePage('Change Looks', (page) =>
      Object.assign(page.items[id], { shape: Object.fromEntries(entries) as Shape }),
    );
  }

  const color = shape.color ?? 'usual';
  const colorRow = (
    <ChoiceRow
      label="Colour"
      value={color}
      choices={{ [color]: color, ...COLORS }}
      onChoose={(color) => restyle({ color })}
    />
  );
  if (shape.kind === 'text') {
    const { size = TEXT_SIZE, bold, italic } = shape;
    return (
      <>
        <Heading title="Note" />
        <TextRow
          label="Text"
          isMultiline
          value={shape.text}
          onAccept={(text) => editPage('Change Text', (design, page) => retype(design, page, id, text))}
        />
        <ChoiceRow
          label="Size"
          value={size.toFixed(2)}
          choices={numbered(TEXT_SIZES, size)}
          onChoose={(size) => restyle({ size: Number(size) })}
        />
        <ChoiceRow
          label="Style"
          value={bold ? 'bold' : italic ? 'italic' : 'usual'}
          choices={{ usual: 'Regular', bold: 'Bold', italic: 'Italic' }}
          onChoose={(style) => restyle({ bold: style === 'bold', italic: style === 'italic' })}
        />
        {colorRow}
      </>
    );
  }
  const { width = LINE_WIDTH, dash = 'usual', fill = 'usual' } = shape;
  return (
    <>
      <Heading title="Artwork" />
      <ChoiceRow
        label="Width"
        value={width.toFixed(2)}
        choices={numbered(LINE_WIDTHS, width)}
        onChoose={(width) => restyle({ width: Number(width) })}
      />
      <ChoiceRow
        label="Line"
        value={dash}
        choices={{ usual: 'Solid', dashed: 'Dashed', dotted: 'Dotted' }}
        onChoose={(dash) => restyle({ dash })}
      />
      <ChoiceRow
        label="Fill"
        value={fill}
        choices={{ usual: 'None', tint: 'Tint', solid: 'Solid', paper: 'Paper' }}
        onChoose={(fill) => restyle({ fill })}
      />
      {colorRow}
    </>
  );
}

/** For a wire, an alias or a marker. */
export function NetForm({ scene, item }: { scene: Scene; item: Item }): ReactNode {
  const { signals } = useSignals();
  const reading = signals && readingOf(scene, { kind: 'item', item }, signals);
  if (item.kind === 'marker') return <Heading title="Marker">{reading && `It plots ${reading.name}.`}</Heading>;
  const island = scene.wiring.islandOf.get(item.id);
  const alias = item.kind === 'alias' ? item : island?.aliases[0];
  const pins = island?.pins.filter(({ component }) => component.reference !== '') ?? [];

  function rename(name: string): void {
    editPage('Name Net', (design, page) => {
      if (alias) retype(design, page, alias.id, name);
      else if (item.kind === 'wire' && name.trim()) {
        const at = seatOn(scene, item, centerOf(boxAround([item.from, item.to])));
        addItem(design, page, { kind: 'alias', at, name: name.trim() });
      }
    });
  }

  return (
    <>
      <Heading title={island?.bus ? 'Bus' : `Net ${reading?.name.slice(2, -1) ?? ''}`}>
        {pins.map(({ component, pin }) => `${component.reference}:${pin.name}`).join(', ')}
      </Heading>
      <TextRow label="Net alias" value={alias?.name ?? ''} onAccept={rename} />
    </>
  );
}
