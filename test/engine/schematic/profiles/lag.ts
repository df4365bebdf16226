import { profileSchema } from '../../../../engine/schematic/profiles/profile.ts';
import { at, Sketch } from '../sketch.ts';

export const profile = (name, settings) => profileSchema.parse({ id: name, name, ...settings });

/**
 * A source of 10 V DC and 1 V AC, through R1 = 1k to `out`, which has R2 = {RL} = 3k and C1 = 1u to ground. The gain is
 * 0.75 at DC, and the time constant 750 µs.
 */
export function lag(profiles = []) {
  const sketch = new Sketch();
  const source = sketch.place('VAC', 300, 330, { DC: '10', ACMAG: '1' });
  const upper = sketch.place('R', 360, 300);
  const lower = sketch.place('R', 420, 330, { VALUE: '{RL}' }, 270);
  sketch.place('C', 490, 330, { VALUE: '1u' }, 270);
  const [top, bottom] = ['1', '2'].map((pin) => sketch.pin(lower + 1, pin).y);
  sketch.wire(300, 300, 340, 300);
  sketch.wire(380, 300, 490, 300, 490, top);
  sketch.wire(420, 300, 420, 310);
  sketch.wire(490, bottom, 490, 360, 300, 360);
  sketch.wire(420, 350, 420, 360);
  sketch.place('0', 360, 360);
  sketch.alias('out', 440, 300);
  sketch.place('PARAM', 560, 310, { RL: '3k' });
  sketch.marker('voltage', at(490, 300));
  return { sketch, source, upper, lower, project: { design: sketch.design, profiles, files: [] } };
}

export const LAG_PROFILES = [
  profile('ac', { analysis: 'ac', ac: { start: '1', end: '100k' } }),
  profile('charging', { transient: { stop: '5ms', maximumStep: '5u', skipBias: true } }),
];
