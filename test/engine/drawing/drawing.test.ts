import { expect, test } from 'vitest';
import { boundsOf, grown, pointOnArc } from '../../../engine/drawing/bounds.ts';
import { labelsOf } from '../../../engine/drawing/labels.ts';
import { circuitShapes, pageSvg } from '../../../engine/drawing/page.ts';
import { palettes } from '../../../engine/drawing/palette.ts';
import { arc, text } from '../../../engine/drawing/pen.ts';
import { bodyShapes, transformOf } from '../../../engine/drawing/symbol.ts';
import { transformShape } from '../../../engine/drawing/transform.ts';
import { OUTWARD, pinsOf } from '../../../engine/schematic/components.ts';
import { emptyDesign } from '../../../engine/schematic/design.ts';
import { addItem, placePart } from '../../../engine/schematic/edits/items.ts';
import { addWire } from '../../../engine/schematic/edits/wires.ts';
import { toPage, upright } from '../../../engine/schematic/geometry.ts';
import { bundledPart, bundledParts } from '../../../engine/schematic/parts/catalogue.ts';

const PLACEMENTS = [0, 90, 180, 270].flatMap((rotation) =>
  [false, true].map((mirrored) => ({ at: { x: 300, y: 200 }, rotation, mirrored })),
);
const overlap = (a, b) => a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;
const near = ({ x, y }) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });

test.each(PLACEMENTS)(
  'arcs and text cover the same ground when placed at $rotation°, mirrored $mirrored',
  (placement) => {
    const [bow, words] = [arc(5, 0, 10, 30, 100), text(10, 20, 'Words')];
    const turned = transformShape(bow, transformOf(placement));
    expect(pointOnArc(turned, turned.start + turned.sweep / 4)).toEqual(near(toPage(pointOnArc(bow, 55), placement)));
    const middle = ({ minX, minY, maxX, maxY }) => ({ x: (minX + maxX) / 2, y: (minY + maxY) / 2 });
    expect(middle(boundsOf([transformShape(words, transformOf(placement))]))).toEqual(
      near(toPage(middle(boundsOf([words])), placement)),
    );
  },
);

test.each(PLACEMENTS)(
  'at $rotation°, mirrored $mirrored, no label lies on its symbol, another label or a straight wire',
  (placement) => {
    const clashes = bundledParts.flatMap((definition) => {
      const design = { definitions: { it: definition } };
      const part = {
        kind: 'part',
        id: 1,
        ...placement,
        definition: 'it',
        reference: definition.prefix && `${definition.prefix}12`,
        properties: {},
        labels: {},
      };
      const wires = pinsOf(design, part).map(({ at, side, length }) => {
        const end = (reach) => ({ x: at.x + OUTWARD[side].x * reach, y: at.y + OUTWARD[side].y * reach });
        return { kind: 'line', points: [end(-length), end(200)] };
      });
      return ['ansi', 'iec'].flatMap((style) => {
        const labels = labelsOf(design, part, style).map(({ shape }) => shape);
        // A triangle leaves the corners of its box free.
        const body = bodyShapes(design, part, style).filter(({ closed }) => !closed);
        const clashing = labels.filter((label) =>
          [...labels, ...wires, ...body].some(
            (other) => other !== label && overlap(boundsOf([label]), grown(boundsOf([other]), 0.5)),
          ),
        );
        return clashing.map((label) => `${definition.name} ${style}: ${label.text}`);
      });
    });
    expect(clashes).toEqual([]);
  },
);

function onPage(draw) {
  const design = emptyDesign();
  const [page] = design.schematics[0].pages;
  draw(design, page);
  return { design, page };
}

test('a label is shown, moved and hidden as the part says', () => {
  const { design, page } = onPage((made, { id }) =>
    placePart(made, id, bundledPart('C'), upright({ x: 100, y: 100 }), { IC: '2' }),
  );
  const [part] = Object.values(page.items);
  const before = labelsOf(design, part, 'ansi');
  expect(before.map(({ shape }) => shape.text)).toEqual(['C1', '1n', 'IC = 2']);
  part.labels = {
    REFERENCE: { offset: { x: 7, y: 0 } },
    VALUE: { display: 'name-and-value' },
    IC: { display: 'hidden' },
  };
  const after = labelsOf(design, part, 'ansi');
  expect(after.map(({ shape }) => shape.text)).toEqual(['C1', 'VALUE = 1n']);
  expect(after[0].shape.at.x).toBe(before[0].shape.at.x + 7);
});

test('a dot is drawn where a wire ends on another, and not where two cross', () => {
  const { design, page } = onPage((made, { id }) => {
    addWire(made, id, [
      { x: 0, y: 50 },
      { x: 100, y: 50 },
    ]);
    addWire(made, id, [
      { x: 20, y: 0 },
      { x: 20, y: 50 },
    ]);
    addWire(made, id, [
      { x: 60, y: 0 },
      { x: 60, y: 100 },
    ]);
  });
  const dots = circuitShapes(design, page, 'ansi').filter(({ kind }) => kind === 'ellipse');
  expect(dots.map(({ center }) => center)).toEqual([{ x: 20, y: 50 }]);
});

test("a page's SVG has its true size, and keeps the user's words as text", () => {
  const { design, page } = onPage((made, sheet) => {
    sheet.titleBlock.title = '</text><script>&';
    addItem(made, sheet.id, { kind: 'alias', at: { x: 50, y: 50 }, name: 'a"<b' });
  });
  const svg = pageSvg(design, page, 'iec', palettes.light);
  expect(svg).toContain('width="11in" height="8.5in"');
  expect(svg).toContain('>&#60;/text&#62;&#60;script&#62;&#38;<');
  expect(svg).toContain('>a&#34;&#60;b<');
});
