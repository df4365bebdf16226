import { circle, line, polygon } from '../../drawing/pen.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { PartRole, Side } from '../part-definition.ts';
import { figure, HEAVY, pin, TINT } from './figures/figure.ts';
import { bare, type Entry, inLibrary, needed, part, SIMULATION_ONLY } from './kit.ts';

// A connector's one pin is at its origin.

interface Look {
  side: Side;
  length: number;
  ansi: Shape[];
  iec?: Shape[];
}

function connector(name: string, description: string, role: PartRole, net: string, look: Look): Entry {
  const shape = figure([pin('1', 0, 0, look.side, look.length)], look.ansi, look.iec);
  return part(name, description, '', shape, '', [bare(needed('NAME', 'The name of its net', '', net))], { role });
}

const triangle = [polygon([-8, 8, 8, 8, 0, 16], TINT)];
const earth = [line([-9, 8, 9, 8]), line([-5.5, 11.5, 5.5, 11.5]), line([-2, 15, 2, 15])];
const chassis = [line([-11, 14, -7, 8, 7, 8, 3, 14]), line([0, 8, -4, 14])];

function ground(name: string, ansi: Shape[], iec?: Shape[]): Entry {
  return connector(name, 'Ground, node 0', 'power', '0', { side: 'top', length: 8, ansi, iec });
}

function supply(name: string, net: string, length: number, head: Shape): Entry {
  const description = 'Power symbol: names a net on every page, and supplies no voltage';
  return connector(name, description, 'power', net, { side: 'bottom', length, ansi: [head] });
}

/** The four forms of a flag: it points left or right, and has its pin on the left (L) or on the right (R). */
function flags(
  stem: string,
  description: string,
  role: PartRole,
  draw: (tail: number, tip: number) => Shape[],
): Entry[] {
  return (['LEFT', 'RIGHT'] as const).flatMap((points) =>
    (['L', 'R'] as const).map((end) => {
      const [left, right] = end === 'L' ? [4, 20] : [-20, -4];
      const ansi = points === 'LEFT' ? draw(right, left) : draw(left, right);
      const look: Look = { side: end === 'L' ? 'left' : 'right', length: 4, ansi };
      return connector(`${stem}${points}-${end}`, description, role, stem, look);
    }),
  );
}

function chevrons(tail: number, tip: number): Shape[] {
  const back = Math.sign(tail - tip) * 5;
  return [line([tail, 0, tip, 0]), ...[tip, tip + back].map((x) => line([x + back, -4.5, x, 0, x + back, 4.5]))];
}

function pennant(tail: number, tip: number): Shape[] {
  const shoulder = tip + Math.sign(tail - tip) * 5;
  return [polygon([tail, -4.5, shoulder, -4.5, tip, 0, shoulder, 4.5, tail, 4.5], TINT)];
}

const PORT = 'Hierarchical port: meets the block pin of its name';

function symmetricPorts(stem: string, point: number): Entry[] {
  return (['L', 'R'] as const).map((end) => {
    const [left, right] = end === 'L' ? [4, 22] : [-22, -4];
    const outline = [left, 0, left + point, -4.5, right - point, -4.5, right, 0, right - point, 4.5, left + point, 4.5];
    const look: Look = { side: end === 'L' ? 'left' : 'right', length: 4, ansi: [polygon(outline, TINT)] };
    return connector(`${stem}-${end}`, PORT, 'port', 'PORT', look);
  });
}

export const connectorParts = [
  ...inLibrary('SOURCE', [ground('0', triangle, earth)], SIMULATION_ONLY),
  ...inLibrary(
    'CAPSYM',
    [
      ground('GND', triangle, earth),
      ground('GND_EARTH', earth),
      ground('GND_SIGNAL', triangle),
      ground('GND_POWER', chassis),
      ground('GND_ANALOG', triangle),
      ground('AGND', triangle),
      ground('EGND', earth),
      supply('VCC', 'VCC', 10, line([-7, -10, 7, -10], HEAVY)),
      supply('VCC_BAR', 'VCC', 10, line([-7, -10, 7, -10], HEAVY)),
      supply('VCC_ARROW', 'VCC', 7, polygon([-4, -7, 0, -14, 4, -7], TINT)),
      supply('VCC_CIRCLE', 'VCC', 7, circle(0, -10.5, 3.5, TINT)),
      ...flags('OFFPAGE', 'Off-page connector: joins nets of its name across pages', 'off-page', chevrons),
      ...flags('PORT', PORT, 'port', pennant),
      ...symmetricPorts('PORTBOTH', 5),
      ...symmetricPorts('PORTNO', 0),
    ],
    SIMULATION_ONLY,
  ),
];
